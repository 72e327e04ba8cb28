import { cached, type Group } from '@dispatchkit/dispatcher'
import type { Deps } from './deps.ts'

export function pageRoutes(pages: Group<string, Deps>): void {
  // This page is the same for everyone, so it is cached until a new entry invalidates its tag.
  pages.get('/', { name: 'home' }, cached({ ttl: '5m', tags: ['entries'] }), async (c) =>
    c.render('home', { title: 'Welcome', count: await c.deps.entries.count() }),
  )
}
