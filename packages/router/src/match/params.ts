import { requestError } from '../errors.js'
import type { Segment } from './pattern.js'
import { decode } from './percent-decoding.js'

/** Makes the params of a matched path. Segment `n` of the path starts at `starts[n]`. */
export type ParamReader = (path: string, starts: number[]) => Record<string, string>

/** Reads any pattern's params from any canonical path. */
export function readParams(segments: Segment[], path: string, starts: number[]): Record<string, string> {
  const params: Record<string, string> = {}
  for (let depth = 0; depth < segments.length; depth++) {
    const segment = segments[depth] as Segment
    if (segment.kind === 'fixed') continue
    if (segment.kind === 'rest') {
      params[segment.name] = decodeRest(path.slice(starts[depth]))
      continue
    }
    const text = decode(path.slice(starts[depth], (starts[depth + 1] as number) - 1))
    if (segment.kind === 'param') {
      params[segment.name] = text
      continue
    }
    const values = segment.split(text) ?? []
    segment.params.forEach(({ name }, index) => {
      if (values[index] !== undefined) params[name] = values[index]
    })
  }
  return params
}

export function hasParentSegment(text: string): boolean {
  return /(?:^|[/\\])\.\.(?:[/\\]|$)/.test(text)
}

/** A wildcard's value is often joined to a folder, so escaped slashes must not bring `..` back (path traversal). */
function decodeRest(text: string): string {
  const rest = decode(text)
  if (rest !== text && hasParentSegment(rest)) {
    throw requestError(400, 'ROUTER_BAD_PATH', 'The path hides a ".." segment behind an escaped slash.')
  }
  return rest
}

/**
 * A reader for paths with no escapes. An object literal is allocated in its final shape, which is several times
 * quicker than adding keys by name, so one is generated where the runtime allows it.
 * Routes with the same params in the same places share one through `known`, so it is optimised sooner.
 */
export function plainReader(segments: Segment[], known: Map<string, ParamReader>): ParamReader {
  const general: ParamReader = (path, starts) => readParams(segments, path, starts)
  if (segments.some((segment) => segment.kind === 'constrained' && segment.parts.length > 1)) return general
  const fields = segments.flatMap((segment, depth) => {
    if (segment.kind === 'fixed') return []
    const name = segment.kind === 'constrained' ? segment.params[0]?.name : segment.name
    const end = segment.kind === 'rest' ? 'path.length' : `starts[${depth + 1}] - 1`
    return `${JSON.stringify(name)}: path.slice(starts[${depth}], ${end})`
  })
  if (fields.length === 0) return noParams
  const source = `return { ${fields.join(', ')} }`
  try {
    const reader = known.get(source) ?? (new Function('path', 'starts', source) as ParamReader)
    known.set(source, reader)
    return reader
  } catch {
    return general
  }
}

function noParams(): Record<string, string> {
  return {}
}
