import { invalid, show } from '../errors.js'
import { PatternTable } from '../match/matcher.js'
import { canonicalSegment } from '../match/path.js'
import { joinPatterns, parsePattern } from '../match/pattern.js'
import type { PathScope } from '../request/scope.js'

export function pathScopeOf(pattern: string | RegExp): PathScope {
  if (typeof pattern !== 'string') return regexScope(pattern)
  if (pattern.startsWith('/')) return prefixScope(pattern)
  throw invalid(
    `A prefix starts with "/", but ${show(pattern)} does not. For a regular expression, pass a RegExp.`,
  )
}

function regexScope(pattern: RegExp): PathScope {
  // With g or y, a regex remembers where it stopped, and would let every second request past.
  const regex = new RegExp(pattern.source, pattern.flags.replace(/[gy]/g, ''))
  const covers = (path: string): boolean => regex.test(path) || (path !== '/' && regex.test(`${path}/`))
  return {
    covers,
    decide(segments) {
      if (!segments.every((segment) => segment.kind === 'fixed')) return undefined
      return covers(`/${segments.map(({ text }) => canonicalSegment(text)).join('/')}`)
    },
  }
}

function prefixScope(prefix: string): PathScope {
  const own = parsePattern(prefix)
  const open = own.at(-1)?.kind === 'rest'
  const table = new PatternTable<true>().add('*', open ? prefix : joinPatterns(prefix, '*__rest'), true)
  return {
    covers: (path) => table.has('*', path),
    decide(segments) {
      for (const [at, mine] of own.entries()) {
        const theirs = segments[at]
        if (mine.kind === 'rest') break
        if (mine.kind !== 'fixed' || (theirs !== undefined && theirs.kind !== 'fixed')) return undefined
        if (mine.text !== theirs?.text) return false
      }
      return true
    },
  }
}
