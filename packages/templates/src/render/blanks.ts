/** Creates empty fields for a form that has not been filled in: `blanks('name')` is `{ name: '' }`. */
export function blanks<Name extends string>(...names: Name[]): Record<Name, string> {
  return Object.fromEntries(names.map((name) => [name, ''])) as Record<Name, string>
}
