import { overLimit } from './limits.js'
import { malformed } from './media-type.js'

export function parseJson(text: string, nesting: number): unknown {
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch (error) {
    throw malformed(`The body is not valid JSON: ${(error as Error).message}`)
  }
  if (isNested(value) && !inspect(value, nesting)) throw overLimit('nesting', nesting)
  return value
}

function isNested(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null
}

/**
 * Whether the value fits in `levels`. On the way it drops the keys that would cause prototype pollution
 * if the app merged the value into another. One walk is quicker than searching the text for their spellings.
 */
function inspect(value: Record<string, unknown>, levels: number): boolean {
  if (levels === 0) return false
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) {
      const item: unknown = value[index]
      if (isNested(item) && !inspect(item, levels - 1)) return false
    }
    return true
  }
  for (const key in value) {
    const item = value[key]
    if (key === '__proto__') delete value[key]
    else if (!isNested(item)) continue
    else if (key === 'constructor' && Object.hasOwn(item, 'prototype')) delete value[key]
    else if (!inspect(item, levels - 1)) return false
  }
  return true
}
