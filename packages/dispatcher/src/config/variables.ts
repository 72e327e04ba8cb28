/** The variables that `${NAME}` is filled from. */
export type Environment = Readonly<Record<string, string | undefined>>

/** `${NAME}`, the start of `${NAME:-fallback}`, or either behind a second `$`, which keeps it as text. */
const REFERENCE = /\$(\$?)\{([A-Za-z_]\w*)(\}|:-)/

/** Replaces each variable in `text`. `onMissing` supplies the text for one that has no value and no fallback. */
export function expandVariables(
  text: string,
  lookUp: (name: string) => unknown,
  onMissing: (name: string) => string,
): string {
  function resolve(name: string, fallback: string | undefined): string {
    const found = lookUp(name)
    if (typeof found === 'string' && (found !== '' || fallback === undefined)) return found
    return fallback === undefined ? onMissing(name) : expandVariables(fallback, lookUp, onMissing)
  }

  let expanded = ''
  let rest = text
  for (let match = REFERENCE.exec(rest); match !== null; match = REFERENCE.exec(rest)) {
    const [start, escaped, name = '', delimiter] = match
    const afterStart = match.index + start.length
    const brace = delimiter === '}' ? afterStart - 1 : closingBrace(rest, afterStart)
    if (brace === -1) break
    const fallback = delimiter === '}' ? undefined : rest.slice(afterStart, brace)
    expanded += rest.slice(0, match.index)
    expanded += escaped ? rest.slice(match.index + 1, brace + 1) : resolve(name, fallback)
    rest = rest.slice(brace + 1)
  }
  return expanded + rest
}

/** Finds the end of a fallback, which may hold references of its own. If they are not closed, it is the first `}`. */
function closingBrace(text: string, from: number): number {
  let depth = 1
  for (const { 0: token, index } of text.slice(from).matchAll(/\$\{|\}/g)) {
    depth += token === '}' ? -1 : 1
    if (depth === 0) return from + index
  }
  return text.indexOf('}', from)
}
