import { dropSegments, withSlashesDecoded } from '../match/path.js'
import type { Segment } from '../match/pattern.js'
import type { Middleware } from '../request/handler-types.js'
import type { PathScope } from '../request/scope.js'
import type { Aliases } from '../routing/registry.js'

/**
 * `middleware` as it applies to one route: as it is, not at all, or behind a test of each request's path.
 * The path scope knows nothing of the first `depth` segments, which belong to groups and mounts.
 */
export function guard(
  middleware: Middleware,
  paths: PathScope | undefined,
  segments: Segment[],
  depth: number,
  aliases?: Aliases,
): Middleware[] {
  const decided = paths === undefined || paths.decide(segments.slice(depth))
  if (decided !== undefined) return decided ? [middleware] : []
  const covers = (path: string): boolean => {
    const own = dropSegments(path, depth)
    // A handler gets "a/b" from a%2Fb too, so a guard on /a has to see that spelling as well.
    return (
      (paths as PathScope).covers(own) ||
      (own.includes('%') && (paths as PathScope).covers(withSlashesDecoded(own)))
    )
  }
  const tested: Middleware = (c, next) =>
    covers(c.path) || aliases?.(c).some(covers) ? middleware(c, next) : next()
  return [Object.defineProperty(tested, 'name', { value: middleware.name })]
}
