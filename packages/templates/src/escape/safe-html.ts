import { plain } from './values.js'

// Symbols, because parsed JSON cannot hold one. Registered, because an app may load two copies of this package.
const HTML: unique symbol = Symbol.for('dispatchkit.html')
const RAW: unique symbol = Symbol.for('dispatchkit.raw')

/** Trusted HTML: an object with `[Symbol.for('dispatchkit.html')]: true`, whose `toString()` returns the markup. */
export interface SafeHtml {
  readonly [HTML]: true
  /** Returns the markup. */
  toString(): string
}

/** The output of a template. It is trusted only where markup belongs. */
export class Markup implements SafeHtml {
  readonly #text: string

  constructor(text: string) {
    this.#text = text
  }

  get [HTML](): true {
    return true
  }

  toString(): string {
    return this.#text
  }

  toJSON(): string {
    return this.#text
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `SafeHtml(${JSON.stringify(this.#text)})`
  }
}

export class Raw extends Markup {
  get [RAW](): true {
    return true
  }
}

/** The output of a template under `escape: false`. Nothing in it was escaped, so it must not pass for HTML. */
export class Unescaped extends Markup {
  override get [HTML](): true {
    return false as true
  }
}

/** The output of an XML template whose values would need other escaping in HTML, SVG or XHTML. */
export class XmlMarkup extends Unescaped {}

/**
 * Marks text as trusted, so that it is printed unescaped, anywhere. Passing it user input allows XSS.
 *
 * @example
 * ```ts
 * import { createViews, raw } from '@dispatchkit/templates'
 *
 * createViews().renderString('<p><?= icon ?></p>', { icon: raw('<b>!</b>') })
 * ```
 */
export function raw(text: string | number | SafeHtml | null | undefined): SafeHtml {
  return new Raw(plain(text))
}

export function isHtml(value: unknown): value is SafeHtml {
  return typeof value === 'object' && value !== null && (value as SafeHtml)[HTML] === true
}

export function isRaw(value: unknown): value is Raw {
  return typeof value === 'object' && value !== null && (value as Raw)[RAW] === true
}
