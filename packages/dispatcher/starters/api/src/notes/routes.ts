import { z } from 'zod'
import type { SignedIn } from '../auth.ts'
import { note, noteInput, noteQuery } from './schemas.ts'

const tags = ['Notes']

export function noteRoutes(group: SignedIn): void {
  // `c.params.note` becomes the note itself. Another user's note is a 404, like one that does not exist.
  const notes = group.bind('note', (id, c) => c.deps.notes.find(c.user.id, id))

  notes.get(
    '/',
    {
      name: 'listNotes',
      schema: { query: noteQuery, response: z.array(note) },
      meta: { summary: 'List your notes', tags },
    },
    (c) => c.deps.notes.list(c.user.id, c.valid.query),
  )

  notes.post(
    '/',
    {
      name: 'addNote',
      schema: { body: noteInput, response: { 201: note } },
      meta: { summary: 'Add a note', tags },
    },
    (c) => c.deps.notes.add(c.user.id, c.valid.body),
  )

  notes.get(
    '/:note',
    { name: 'getNote', schema: { response: note }, meta: { summary: 'Read a note', tags } },
    (c) => c.params.note,
  )

  notes.put(
    '/:note',
    {
      name: 'replaceNote',
      schema: { body: noteInput, response: note },
      meta: { summary: 'Replace a note', tags },
    },
    (c) => c.deps.notes.save({ ...c.params.note, ...c.valid.body }),
  )

  notes.delete(
    '/:note',
    { name: 'deleteNote', schema: { response: { 204: null } }, meta: { summary: 'Delete a note', tags } },
    async (c) => {
      await c.deps.notes.delete(c.params.note.id)
      return null
    },
  )
}
