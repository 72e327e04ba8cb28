import type * as escapers from '../escape/escapers.js'
import { isUrl, type Language } from '../escape/languages.js'
import type { UrlUse } from '../escape/url.js'
import type { UrlPart } from '../escape/url-pieces.js'
import { SCRIPT_START, type ScriptState } from './script-tokenizer.js'
import { STYLE_START, type StyleState } from './style-tokenizer.js'

/** What the elements around a place change about how it is parsed. */
export interface Scope {
  readonly isXml: boolean
  /** In HTML: the inline SVG or MathML that is open. */
  readonly foreign: 'svg' | 'math' | ''
  /** In HTML: inside `<noscript>`, which a browser reads as text while scripts are on. */
  readonly inNoscript: boolean
  /** In XML: the outermost open element that is, or may be, SVG or XHTML, and how many of that name are open. */
  readonly webRoot: string
  readonly webDepth: number
}

export const HTML_SCOPE: Scope = { isXml: false, foreign: '', inNoscript: false, webRoot: '', webDepth: 0 }
export const XML_SCOPE: Scope = { ...HTML_SCOPE, isXml: true }

/** Where a browser's parser stands after some output. It is plain data, so states compare as JSON. */
export interface State {
  /**
   * `content` is the inside of an element that holds no markup, and `declaration` that of `<!doctype …>` or
   * `<?xml …?>`. `beforeName` follows a space in a tag; `afterUnquotedValue` follows an unquoted value that is already written.
   */
  readonly at:
    | 'text'
    | 'content'
    | 'comment'
    | 'declaration'
    | 'tagName'
    | 'beforeName'
    | 'name'
    | 'afterName'
    | 'beforeValue'
    | 'value'
    | 'afterValue'
    | 'afterUnquotedValue'
  /** Lower case. An end tag's name begins with a slash. */
  readonly element: string
  /** The `type` of a script or the `rel` of a link. */
  readonly typeOrRel: string
  readonly attribute: string
  readonly quote: string
  readonly language: Language
  /** The place within a URL, a `srcset` or CSS; `first` is the very start of `<pre>` or `<textarea>`. */
  readonly part: UrlPart | 'whole' | 'import' | 'first' | ''
  readonly script: ScriptState
  readonly style: StyleState
  /** Whether the attribute's value is being collected, to be written once it is complete. */
  readonly buffered: boolean
  /** Text that cannot be classified until more follows, such as a last `<`. */
  readonly tail: string
  /** In a script: 1 after `<!--`, and 2 after a further `<script`, where `</script>` does not end it. */
  readonly scriptEscapeLevel: number
  readonly inCdata: boolean
  /** Whether a tag or comment has opened in a script or style of SVG, where it is markup and not text. */
  readonly holdsMarkup: boolean
  readonly scope: Scope
}

const TEXT: State = {
  at: 'text',
  element: '',
  typeOrRel: '',
  attribute: '',
  quote: '',
  language: 'text',
  part: '',
  script: SCRIPT_START,
  style: STYLE_START,
  buffered: false,
  tail: '',
  scriptEscapeLevel: 0,
  inCdata: false,
  holdsMarkup: false,
  scope: HTML_SCOPE,
}

export type Escaper = keyof typeof escapers

export interface PrintStep {
  readonly kind: 'print'
  readonly escaper: Escaper
  readonly argument?: unknown
  /** Whether `false` is printed as a word. */
  readonly spellsFalse?: true | undefined
  /** In XML mode, what the escaper's result goes through. */
  readonly xmlFilter?: Escaper | undefined
  readonly buffered: boolean
}

/** One thing that compiled code does for a piece of output. */
export type Step =
  | { readonly kind: 'text'; readonly text: string; readonly buffered: boolean }
  | PrintStep
  | { readonly kind: 'startBuffer' }
  | {
      readonly kind: 'flush'
      readonly url: UrlUse | undefined
      readonly unquoted: boolean
      readonly xmlFilter: Escaper | undefined
    }

/** A piece of output in the outline: the template's text, with one mark in place of each tag. */
export interface Span {
  readonly outline: string
  readonly start: number
  readonly end: number
}

export const CODE_MARK = '\uFDD0'
export const PRINT_MARK = '\uFDD1'

/** How much of the text around a print is looked at. */
const WINDOW = 200

/** The text just before a piece of output, without code tags. It ignores branches, so safety must not rest on it. */
export function textBefore({ outline, start }: Span): string {
  return outline.slice(Math.max(0, start - WINDOW), start).replaceAll(CODE_MARK, '')
}

export function textAfter({ outline, end }: Span): string {
  return outline.slice(end, end + WINDOW).replaceAll(CODE_MARK, '')
}

/** Thrown for output that cannot be made safe. The flow stage adds the position. */
export class UnsafeContextError extends Error {}

const RAW_TEXT_ELEMENT = /^(?:script|style|textarea|title|xmp|iframe|noembed|noframes)$/

export function isRawTextElement(element: string): boolean {
  return RAW_TEXT_ELEMENT.test(element)
}

export function inText(scope: Scope): State {
  return { ...TEXT, scope }
}

/** The state at another point of the same tag, with the last attribute forgotten. */
export function inTag({ element, typeOrRel, scope }: State, at: State['at']): State {
  return { ...TEXT, at, element, typeOrRel, scope }
}

export function flush({ language, quote, scope }: State): Step {
  return {
    kind: 'flush',
    url: isUrl(language) ? language : undefined,
    unquoted: quote === '',
    xmlFilter: scope.isXml ? 'xmlAttribute' : undefined,
  }
}

/** Describes a state for messages. Branches may join only in states with the same description. */
export function describeContext(state: State): string {
  const { at, element, attribute, quote, buffered, script } = state
  const within = script.mode === 'code' ? '' : `${nameOfMode(script.mode)} in `
  if (at === 'text') return 'text'
  if (at === 'comment' || at === 'declaration') return `a ${at}`
  if (at === 'content' && element === '') return 'a CDATA section'
  if (at === 'content') return `${within}<${element}>`
  if (at === 'beforeValue') return `the start of ${attribute}=`
  if (at === 'value' && (quote || buffered)) {
    return `${within}${buffered ? 'the open start of ' : ''}${attribute}=${quote}…${quote}`
  }
  return isRawTextElement(element) ? `the tag <${element} …>` : 'a tag'
}

export function nameOfMode(mode: ScriptState['mode']): string {
  if (mode === '//' || mode === '/*') return 'a JavaScript comment'
  if (mode === 'tagged') return 'a tagged template literal'
  return mode === 'regex' || mode === 'class' ? 'a regular expression' : 'a JavaScript string'
}
