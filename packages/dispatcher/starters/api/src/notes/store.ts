import { randomUUID } from 'node:crypto'
import type { NoteInput, NoteQuery } from './schemas.ts'

export interface StoredNote extends NoteInput {
  id: string
  ownerId: string
}

/** Keeps notes in memory, so they end with the process. The methods are async, to be filled with queries. */
export class NoteStore {
  readonly #notes = new Map<string, StoredNote>()

  /** Returns the newest first. */
  async list(ownerId: string, { search = '', limit }: NoteQuery): Promise<StoredNote[]> {
    return [...this.#notes.values()]
      .filter((note) => note.ownerId === ownerId && note.title.toLowerCase().includes(search.toLowerCase()))
      .reverse()
      .slice(0, limit)
  }

  async find(ownerId: string, id: string): Promise<StoredNote | undefined> {
    const note = this.#notes.get(id)
    return note?.ownerId === ownerId ? note : undefined
  }

  async add(ownerId: string, input: NoteInput): Promise<StoredNote> {
    return this.save({ ...input, id: randomUUID(), ownerId })
  }

  async save(note: StoredNote): Promise<StoredNote> {
    this.#notes.set(note.id, note)
    return note
  }

  async delete(id: string): Promise<void> {
    this.#notes.delete(id)
  }
}
