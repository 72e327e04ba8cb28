import { HttpError } from '@dispatchkit/dispatcher'
import { z } from 'zod'
import { requireUser } from '../accounts/session.js'
import type { Site } from '../deps.js'
import { done, requestedPage } from '../pages/navigation.js'
import { render } from '../pages/render.js'
import { refreshPosts } from '../posts/lists.js'

/** Admins are made and unmade on the command line only. */
const roleChange = z.object({ role: z.enum(['author', 'suspended']) })

/** The admin area. The two guards cover every route of this group. */
export function adminRoutes(app: Site): void {
  app
    .derive(requireUser)
    .derive((c) => {
      if (c.user.role !== 'admin') throw new HttpError(403, 'This area is for admins.')
    })
    .get('/admin', { name: 'admin' }, async (c) =>
      render(c, 'admin/users', { users: await requestedPage(c, (page) => c.deps.users.list(page)) }),
    )
    .patch('/admin/users/:username', { name: 'admin.user', schema: { body: roleChange } }, async (c) => {
      const { role } = c.valid.body
      const user = c.deps.users.named(c.params.username)
      if (user === undefined) throw new HttpError(404)
      if (user.role === 'admin') throw new HttpError(403, 'An admin cannot be changed from here.')
      c.deps.users.setRole(user.id, role)
      if (role === 'suspended') c.deps.users.revokeSessions(user.id)
      await refreshPosts(c)
      return done(c, `${user.name} is ${role === 'suspended' ? 'suspended' : 'restored'}.`, app.url('admin'))
    })
    .delete('/admin/cache', { name: 'admin.cache' }, async (c) => {
      if (!(await c.cache.clearAll())) throw new HttpError(503, 'The cache could not be emptied.')
      return done(c, 'The cache is empty. Everyone is still signed in.', app.url('admin'))
    })
}
