import { type Context, type Group, rateLimit, redirect } from '@dispatchkit/dispatcher'
import { z } from 'zod'
import type { Deps } from '../deps.ts'
import { type EntryForm, entryFields, newEntry } from './form.ts'

/** What the session remembers of a visitor. */
interface Visitor {
  name: string
}

export function guestbookRoutes(guestbook: Group<string, Deps>): void {
  guestbook.get('/', { name: 'guestbook' }, async (c) => {
    const session = await c.session<Visitor>()
    return showGuestbook(c, { values: { name: session.get('name') ?? '', message: '' }, errors: {} })
  })

  // The form needs no CSRF token: the app refuses a POST that another site makes a browser send.
  guestbook.post(
    '/',
    { schema: { body: entryFields } },
    rateLimit({ limit: 10, window: '1m' }),
    async (c) => {
      const values = c.valid.body
      const { data: entry, error } = newEntry.safeParse(values)
      if (error) return showGuestbook(c, { values, errors: z.flattenError(error).fieldErrors }, 422)

      await c.deps.entries.add(entry)
      await c.cache.invalidateTags(['entries'])
      const session = await c.session<Visitor>()
      session.set('name', entry.name)
      c.flash.set('notice', 'Thank you for signing.')
      return redirect('/guestbook', 303)
    },
  )
}

async function showGuestbook(c: Context<unknown, Deps>, form: EntryForm, status = 200) {
  const entries = await c.deps.entries.latest()
  return c.render('guestbook/index', { title: 'Guestbook', entries, form }, { status })
}
