/** The variables that `${NAME}` is filled from. */
export type Environment = Readonly<Record<string, string | undefined>>

/** `${NAME}`, `${NAME:-fallback}`, or either behind a second `$`, which keeps it as text. */
const VARIABLE = /\$(\$?)\{([A-Za-z_]\w*)(?::-([^}]*))?\}/g

/** Replaces each variable in `text`. `onMissing` supplies the text for one that has no value and no fallback. */
export function expandVariables(
  text: string,
  lookUp: (name: string) => unknown,
  onMissing: (name: string) => string,
): string {
  return text.replace(VARIABLE, (whole, escaped: string, name: string, fallback?: string) => {
    if (escaped) return whole.slice(1)
    const found = lookUp(name)
    if (typeof found === 'string' && (found !== '' || fallback === undefined)) return found
    return fallback ?? onMissing(name)
  })
}
