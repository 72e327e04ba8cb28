import { EntryStore } from './guestbook/store.ts'

/** What handlers find on `c.deps`. A database client belongs here. */
export interface Deps {
  entries: EntryStore
}

export function createDeps(): Deps {
  return { entries: new EntryStore() }
}
