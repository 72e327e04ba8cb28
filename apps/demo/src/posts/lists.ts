import type { SiteContext } from '../deps.js'
import { requestedPage } from '../pages/navigation.js'
import type { Paged } from '../storage/paging.js'
import type { Post } from '../storage/posts.js'

/** For whatever is made from posts or their authors: the lists, the feed and the API. */
export const POSTS_CACHE = { ttl: '1m', tags: ['posts'] } as const

/** The requested page of posts. The data is cached and not the HTML, which names who is signed in. */
export function listPosts(c: SiteContext, authorId?: number): Promise<Paged<Post>> {
  return requestedPage(c, (page) =>
    c.cache.remember(
      `posts:${authorId ?? 'all'}:${page}`,
      () => c.deps.posts.list(page, { authorId }),
      POSTS_CACHE,
    ),
  )
}

/** Call it after a write. It invalidates the cached lists, the feed and the API's answers, in every process. */
export async function refreshPosts(c: SiteContext): Promise<void> {
  await c.cache.invalidateTags(POSTS_CACHE.tags)
}
