import { cached, response } from '@dispatchkit/dispatcher'
import { absolute, type Site } from '../deps.js'
import { POSTS_CACHE } from './lists.js'

const ENTRIES = 20

/** The Atom feed. It is the same for everyone, so the whole reply is cached, and readers get 304s. */
export function feedRoutes(app: Site): void {
  app.get('/feed.xml', { name: 'feed' }, cached({ ...POSTS_CACHE, mode: 'both' }), (c) => {
    const posts = c.deps.posts.list(1, { size: ENTRIES })?.items ?? []
    const xml = c.partial('posts/feed.xml', { posts, absolute: (path) => absolute(c, path) })
    return response(String(xml), 200, { 'content-type': 'application/atom+xml; charset=utf-8' })
  })
}
