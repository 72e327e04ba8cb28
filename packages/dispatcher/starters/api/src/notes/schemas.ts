import { z } from 'zod'

export const noteInput = z
  .object({
    title: z
      .string()
      .trim()
      .min(1)
      .max(200)
      .meta({ examples: ['Buy a towel'] }),
    done: z.boolean().default(false),
  })
  .meta({ id: 'NoteInput' })

/** What clients see of a note. A field that is not named here, such as `ownerId`, is never sent. */
export const note = z.object({ id: z.uuid(), title: z.string(), done: z.boolean() }).meta({ id: 'Note' })

export const noteQuery = z.object({
  search: z.string().optional().describe('Text that the title must contain'),
  limit: z.coerce.number().int().min(1).max(100).default(20),
})

export type NoteInput = z.output<typeof noteInput>
export type NoteQuery = z.output<typeof noteQuery>
