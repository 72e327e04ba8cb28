import Negotiator from 'negotiator'

/** A content coding that the router can send. */
export type Encoding = 'br' | 'gzip'

export const ENCODINGS: readonly Encoding[] = ['br', 'gzip']

/** The published types are those of an older negotiator, which had no `preferred`. */
interface WithPreference {
  encodings(available: string[], options: { preferred: string[] }): string[]
}

/** Returns the offered codings that the client likes at least as well as none, best first. Ties go by the offer. */
export function acceptedEncodings(header: string | undefined, offered: readonly Encoding[]): Encoding[] {
  if (!header) return []
  const preferred = [...offered, 'identity']
  const negotiator: WithPreference = new Negotiator({ headers: { 'accept-encoding': header } })
  const ranked = negotiator.encodings(preferred, { preferred })
  const identity = ranked.indexOf('identity')
  return (identity === -1 ? ranked : ranked.slice(0, identity)) as Encoding[]
}
