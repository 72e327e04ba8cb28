import type { NewEntry } from './form.ts'

export interface Entry extends NewEntry {
  date: Date
}

/** Keeps entries in memory, so they end with the process. The methods are async, to be filled with queries. */
export class EntryStore {
  readonly #entries: Entry[] = []

  async count(): Promise<number> {
    return this.#entries.length
  }

  async latest(): Promise<Entry[]> {
    return this.#entries.slice(-20).reverse()
  }

  async add(entry: NewEntry): Promise<void> {
    this.#entries.push({ ...entry, date: new Date() })
  }
}
