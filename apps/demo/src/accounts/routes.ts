import { type HttpError, type Reply, rateLimit } from '@dispatchkit/dispatcher'
import { z } from 'zod'
import type { Site, SiteContext } from '../deps.js'
import { formOf, line, readForm, text } from '../pages/forms.js'
import { done, localPath } from '../pages/navigation.js'
import { render } from '../pages/render.js'
import { refreshPosts } from '../posts/lists.js'
import { hashPassword, verifyPassword } from './passwords.js'
import { requireUser, signIn, signOut } from './session.js'

const name = line(60).min(1, 'Enter your name.')

const signUpForm = z.object({
  name,
  username: line(24)
    .toLowerCase()
    .regex(/^[a-z\d][a-z\d-]{2,}$/, 'Use 3 to 24 letters, digits or hyphens, with no hyphen first.'),
  password: z.string().min(10, 'Use at least 10 characters.').max(200, 'Use at most 200 characters.'),
})

const signInForm = z.object({
  username: line(24).toLowerCase().min(1, 'Enter your username.'),
  password: z.string().min(1, 'Enter your password.'),
  next: z.string(),
})

const profileForm = z.object({ name, bio: text(300) })

/** Slows the guessing of passwords. It counts by address as well as by name, or anyone could lock an author out. */
const guesses = rateLimit<SiteContext>({
  name: 'sign-in',
  limit: 10,
  window: '15m',
  key: async (c) => `${c.ip} ${(await readForm(c, signInForm)).data?.username ?? ''}`,
})

/** Signing up, in and out, and the account page. */
export function accountRoutes(app: Site): void {
  app
    .get('/sign-up', { name: 'sign-up' }, (c) => render(c, 'accounts/sign-up', { form: formOf() }))
    .post('/sign-up', register)
    .get('/sign-in', { name: 'sign-in' }, (c) =>
      render(c, 'accounts/sign-in', { form: formOf({ next: c.query.get('next') ?? '' }) }),
    )
    .post('/sign-in', guesses, authenticate)
    .error(429, tooManyGuesses)
    .post('/sign-out', { name: 'sign-out' }, async (c) => {
      await signOut(c)
      return done(c, 'You are signed out.', app.url('home'))
    })
    .derive(requireUser)
    .get('/account', { name: 'account' }, (c) =>
      render(c, 'accounts/account', { form: formOf({ name: c.user.name, bio: c.user.bio }) }),
    )
    .put('/account', async (c) => {
      const { form, data } = await readForm(c, profileForm)
      if (data === undefined) return render(c, 'accounts/account', { form }, { status: 422 })
      c.deps.users.setProfile(c.user.id, data)
      await refreshPosts(c)
      return done(c, 'Your profile is saved.', app.url('profile', { author: c.user.username }))
    })
    .delete('/account/sessions', { name: 'sessions' }, async (c) => {
      c.deps.users.revokeSessions(c.user.id)
      await signOut(c)
      return done(c, 'You are signed out on every device.', app.url('home'))
    })
}

async function register(c: SiteContext): Promise<Reply> {
  const { form, data } = await readForm(c, signUpForm)
  const user = data && c.deps.users.create(data, await hashPassword(data.password))
  if (user === undefined) {
    if (data !== undefined) form.errors.username = 'That username is taken.'
    return render(c, 'accounts/sign-up', { form }, { status: 422 })
  }
  // The notice comes first: it is true, and worth showing, even if the session then cannot be stored.
  const reply = done(c, `Your account is ready, ${user.name}.`, c.deps.url('home'))
  await signIn(c, user)
  return reply
}

async function authenticate(c: SiteContext): Promise<Reply> {
  const { users } = c.deps
  const { form, data } = await readForm(c, signInForm)
  const refuse = (errors: typeof form.errors, status = 422): Promise<Reply> =>
    render(c, 'accounts/sign-in', { form: { ...form, errors } }, { status })
  if (data === undefined) return refuse(form.errors)
  const user = users.named(data.username)
  if (user === undefined || !(await verifyPassword(data.password, users.credentials(user.id).passwordHash))) {
    return refuse({ password: 'That username and password do not match.' })
  }
  await guesses.reset(c)
  if (user.role === 'suspended') return refuse({ username: 'This account is suspended.' }, 403)
  await signIn(c, user)
  return done(c, `Welcome back, ${user.name}.`, localPath(c, data.next))
}

async function tooManyGuesses(c: SiteContext, error: HttpError): Promise<Reply> {
  const { form } = await readForm(c, signInForm)
  const minutes = Math.ceil((error.data as { retryAfter: number }).retryAfter / 60)
  form.errors = { password: `Too many attempts. Try again in ${minutes} min.` }
  return render(c, 'accounts/sign-in', { form })
}
