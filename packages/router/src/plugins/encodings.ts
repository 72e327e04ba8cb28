import { preferenceFor } from '../reply/negotiation.js'

/** A content coding that the router can send. */
export type Encoding = 'br' | 'gzip'

export const ENCODINGS: readonly Encoding[] = ['br', 'gzip']

/** Returns the offered codings that the client likes at least as well as none, best first. Ties go by the offer. */
export function acceptedEncodings(header: string | undefined, offered: readonly Encoding[]): Encoding[] {
  if (!header) return []
  const weightOf = (coding: string): number => preferenceFor(header, [coding, '*'])?.weight ?? 0
  const identity = weightOf('identity')
  return offered
    .map((coding) => ({ coding, weight: weightOf(coding) }))
    .filter(({ weight }) => weight > 0 && weight >= identity)
    .sort((a, b) => b.weight - a.weight)
    .map(({ coding }) => coding)
}
