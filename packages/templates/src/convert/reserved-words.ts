/**
 * EJS runs in sloppy mode, where `package` or `public` can name a variable. The syntax tree holds a stand-in of
 * the same length, such as `packag$`, and the template gets `package_`.
 */
const WORDS = ['implements', 'interface', 'package', 'private', 'protected', 'public']

export const RESERVED_WORD = new RegExp(`\\b(?:${WORDS.join('|')})\\b`)

export function standInFor(name: string): string {
  return WORDS.includes(name) ? `${name.slice(0, -1)}$` : name
}

/** The reserved word for which `name` stands in, if any. */
export function wordBehind(name: string): string | undefined {
  return WORDS.find((word) => standInFor(word) === name)
}

/** A variable as a member of an object literal or pattern. */
export function asProperty(name: string): string {
  const word = wordBehind(name)
  return word ? `${word}: ${word}_` : name
}
