import type { Reply } from './reply.js'

/** Returns the script that calls `callback`, a checked name, with the value of `json`. */
export function jsonpBody(callback: string, json: string): string {
  const argument = json.replace(
    /[<\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
  // The comment keeps the client from choosing the first bytes, by which some plug-ins tell a file's type.
  return `/**/${callback}(${argument});`
}

/** Returns the callback of a reply that `jsonp()` made, and undefined for any other. */
export function jsonpCallbackOf({ jsonValue, body }: Reply): string | undefined {
  return jsonValue === undefined ? undefined : /^\/\*\*\/([^(]+)\(/.exec(body as string)?.[1]
}
