import { CookieError, HttpError, type Reply, redirect } from '@dispatchkit/dispatcher'
import type { SiteContext } from '../deps.js'
import { wayBack } from '../pages/navigation.js'
import type { User } from '../storage/users.js'

interface SessionData {
  user: { id: number; key: string }
}

/** Who is signed in. The account is read afresh, so a change of role counts from the next request. */
export async function currentUser(c: SiteContext): Promise<User | undefined> {
  const claim = (await c.session<SessionData>()).get('user')
  return claim && c.deps.users.withSession(claim.id, claim.key)
}

/** For `derive`: adds `c.user`. Anyone else is sent to the sign-in form, and from there back to this page. */
export async function requireUser(c: SiteContext): Promise<{ user: User } | Reply> {
  const user = await currentUser(c)
  return user ? { user } : redirect(c.deps.url('sign-in', { next: wayBack(c) }), 303)
}

/** Starts a session under a new id, so that an id planted before the sign-in is worth nothing after it. */
export async function signIn(c: SiteContext, { id }: User): Promise<void> {
  const session = await c.session<SessionData>()
  session.regenerate().set('user', { id, key: c.deps.users.credentials(id).sessionKey })
  // The app would commit by itself, but only after the handler has told the visitor that all went well.
  await session.commit().catch((error) => {
    session.delete('user')
    unavailable(error)
  })
}

/** Ends this session, for every copy of its cookie. */
export async function signOut(c: SiteContext): Promise<void> {
  await (await c.session()).destroy().catch(unavailable)
}

function unavailable(cause: unknown): never {
  if (!(cause instanceof CookieError && cause.code === 'SESSION_STORE_FAILED')) throw cause
  throw new HttpError(503, 'Signing in and out is not possible just now. You can still read the site.', {
    cause,
    headers: { 'retry-after': '10' },
  })
}
