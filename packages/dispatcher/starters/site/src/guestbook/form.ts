import { z } from 'zod'

/** What the form sends, valid or not, so that it can be shown again. */
export const entryFields = z.object({ name: z.string().default(''), message: z.string().default('') })

export const newEntry = z.object({
  name: z.string().trim().min(1, 'Enter your name.').max(50, 'Use at most 50 characters.'),
  message: z.string().trim().min(1, 'Write a message.').max(500, 'Use at most 500 characters.'),
})

export type NewEntry = z.output<typeof newEntry>

export interface EntryForm {
  values: NewEntry
  errors: Partial<Record<keyof NewEntry, string[]>>
}
