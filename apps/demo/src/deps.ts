import type { App, CacheStats, Context, Cookie } from '@dispatchkit/dispatcher'
import type { Images } from './storage/images.js'
import type { Posts } from './storage/posts.js'
import type { Users } from './storage/users.js'

/** What every handler and bind finds in `c.deps`. */
export interface Deps {
  users: Users
  posts: Posts
  images: Images
  themeCookie: Cookie<string>
  cacheStatus: () => Promise<CacheStats>
  /** The path of a named route. */
  url: App['url']
  /** The origin of BASE_URL, if that is set. */
  origin: string | undefined
}

/** The app, with this site's deps. */
export type Site = App<Deps>

/** One request to this site. */
export type SiteContext<Params = Record<string, unknown>> = Context<Params, Deps>

/** The full address of a path, for readers that are not on the site: those of the feed and the API. */
export function absolute(c: SiteContext, path: string): string {
  return `${c.deps.origin ?? `${c.protocol}://${c.host}`}${path}`
}
