// The router negotiates only among a few fixed offers. The negotiator package would add 8 kB to every bundle for
// that, and a CommonJS module to every start, so the tests compare with it instead.

/** How a client rates one offer in an Accept or Accept-Encoding header. */
export interface Preference {
  /** The `q` weight, where 0 refuses the offer. */
  weight: number
  /** The index of the name that matched, so 0 is the most specific. */
  generality: number
  /** The place of that name in the header. */
  position: number
}

/** Finds the preference for an offer, given the names that cover it, from its own to the widest wildcard. */
export function preferenceFor(header: string, names: readonly string[]): Preference | undefined {
  const items = header.toLowerCase().split(',')
  const listed = items.map((item) => item.split(';', 1)[0]?.trim())
  for (const [generality, name] of names.entries()) {
    const position = listed.indexOf(name)
    if (position === -1) continue
    const q = /;\s*q\s*=\s*"?([\d.]+)/.exec(items[position] as string)?.[1]
    return { weight: Number(q ?? 1) || 0, generality, position }
  }
  return undefined
}

/** Returns the media type that the client likes best. Ties go to the more specific name, and then by order. */
export function preferredType(accept: string, offers: readonly string[]): string | undefined {
  const rated = offers.flatMap((type) => {
    const preference = preferenceFor(accept, [type, type.replace(/\/.*/, '/*'), '*/*'])
    return preference?.weight ? { type, ...preference } : []
  })
  rated.sort((a, b) => b.weight - a.weight || a.generality - b.generality || a.position - b.position)
  return rated[0]?.type
}
