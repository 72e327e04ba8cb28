import { type Context, type Group, HttpError } from '@dispatchkit/dispatcher'
import type { Deps } from './deps.ts'
import type { User } from './users.ts'

/** A group whose routes have `c.user`. The compiler refuses to attach them without `authenticate`. */
export type SignedIn = Group<string, Deps, unknown, { user: User }>

export async function authenticate(c: Context<unknown, Deps>): Promise<{ user: User }> {
  const token = /^Bearer (.+)$/i.exec(c.header('authorization') ?? '')?.[1]
  const user = token && (await c.deps.users.findByToken(token))
  if (!user)
    throw new HttpError(401, 'Send a valid bearer token.', { headers: { 'www-authenticate': 'Bearer' } })
  return { user }
}
