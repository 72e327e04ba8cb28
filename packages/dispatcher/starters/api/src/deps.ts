import { requiredEnv } from './env.ts'
import { NoteStore } from './notes/store.ts'
import { Users } from './users.ts'

/** What handlers find on `c.deps`. A database client belongs here. */
export interface Deps {
  users: Users
  notes: NoteStore
}

export function depsFromEnv(): Deps {
  return {
    users: new Users().add({ id: 'owner' }, requiredEnv('API_TOKEN')),
    notes: new NoteStore(),
  }
}
