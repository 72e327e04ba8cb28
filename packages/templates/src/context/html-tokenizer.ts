import { decodeReferences } from '../escape/html.js'
import { isUrl } from '../escape/languages.js'
import type { UrlUse } from '../escape/url.js'
import { partAfter } from '../escape/url-pieces.js'
import { checkCdataInHtml, checkTextInNoscript } from './ambiguous-markup.js'
import { enterValue, leaveTag, leaveTagName } from './elements.js'
import { readEmbedded, readForeignContent } from './embedded.js'
import {
  flush,
  inTag,
  inText,
  PRINT_MARK,
  type Span,
  type State,
  type Step,
  UnsafeContextError,
} from './state.js'

// HTML's white space is narrower than \s.
const SPACE = /[\t\n\f\r ]*/y
const TAG_NAME = /[^\t\n\f\r />]*/y
const ATTRIBUTE_NAME = /[^\t\n\f\r />=]*/y
const UNQUOTED_VALUE = /[^\t\n\f\r >]*/y
const MARKUP = /<(?:\/?[a-z]|!--(?:-?>)?|(?:!-?|\/)?$|[!?/])/gi
const COMMENT_END = /--!?>|(?:--!|--?)$/g
const DECLARATION_END = />/g
const CDATA_START = '<![CDATA['
const CDATA_END = /\]\]>/g
const MARKUP_IN_XML_CONTENT = /<!\[CDATA\[|<\/[^\s>]*|</g
const REFRESH = /^\s*[\d.]*\s*[;,]\s*url\s*=\s*/i

export const QUOTE_THE_VALUE = 'An unquoted attribute value cannot go on after a code tag. Put it in quotes.'

/** Follows a run of the template's text as a browser's tokenizer would. */
export function readMarkup(state: State, span: Span): { state: State; steps: Step[] } {
  return new HtmlTokenizer(state, span).read()
}

class HtmlTokenizer {
  readonly #span: Span
  readonly #text: string
  readonly #steps: Step[] = []
  #state: State
  #position = 0
  /** How much of the text has been given to a step. An earlier span's tail was written with that span. */
  #written: number

  constructor(state: State, span: Span) {
    this.#span = span
    this.#text = state.tail + span.outline.slice(span.start, span.end)
    this.#written = state.tail.length
    this.#state = { ...state, tail: '' }
  }

  read(): { state: State; steps: Step[] } {
    while (this.#position < this.#text.length) {
      const [before, start] = [this.#state, this.#position]
      this.#state = this.#advance(before)
      checkTextInNoscript(before, this.#text, start, this.#position)
    }
    this.#write(this.#text.length, this.#state.buffered)
    return { state: this.#state, steps: this.#steps }
  }

  #advance(state: State): State {
    switch (state.at) {
      case 'text':
        return this.#inText(state)
      case 'content':
        return state.scope.isXml ? this.#inXmlContent(state) : this.#inContent(state)
      case 'comment':
      case 'declaration': {
        const end = this.#find(state.at === 'comment' ? COMMENT_END : DECLARATION_END)
        return end.endsWith('>') ? inText(state.scope) : { ...state, tail: end }
      }
      case 'tagName': {
        const named = { ...state, element: state.element + this.#take(TAG_NAME).toLowerCase() }
        return this.#isDone() ? named : leaveTagName(named, this.#span.outline, this.#indexInOutline())
      }
      case 'name': {
        const attribute = state.attribute + this.#take(ATTRIBUTE_NAME).toLowerCase()
        return { ...state, attribute, at: this.#isDone() ? 'name' : 'afterName' }
      }
      case 'beforeValue':
        return this.#beforeValue(state)
      case 'value':
        return this.#inValue(state, false)
      case 'afterUnquotedValue':
        if (this.#take(UNQUOTED_VALUE) !== '') throw new UnsafeContextError(QUOTE_THE_VALUE)
        return inTag(state, 'afterValue')
      default:
        return this.#betweenAttributes(state)
    }
  }

  #inText({ scope }: State): State {
    const opening = this.#find(MARKUP)
    const state = inText(scope)
    if (opening === '<!' && this.#text.startsWith(CDATA_START, this.#position - 2))
      return this.#openCdata(state)
    if (/[a-z]$/i.test(opening)) return { ...state, at: 'tagName', element: opening.slice(1).toLowerCase() }
    if (opening === '<!--') return { ...state, at: 'comment' }
    if (opening === '' || opening.endsWith('>')) return state
    return this.#isDone() && opening !== '<?' ? { ...state, tail: opening } : { ...state, at: 'declaration' }
  }

  #openCdata(state: State): State {
    if (state.scope.isXml) {
      this.#position += CDATA_START.length - 2
      return { ...state, at: 'content', inCdata: true }
    }
    checkCdataInHtml(state, this.#span.outline, this.#indexInOutline())
    return { ...state, at: 'declaration' }
  }

  #betweenAttributes(state: State): State {
    if (this.#take(SPACE) !== '') return state.at === 'afterName' ? state : inTag(state, 'beforeName')
    const character = this.#text.charAt(this.#position++)
    if (character === '>')
      return leaveTag(state, state.at === 'afterValue' && this.#text[this.#position - 2] === '/')
    if (character === '=' && state.at === 'afterName') return { ...state, at: 'beforeValue' }
    if (character === '/') return inTag(state, 'afterValue')
    return { ...inTag(state, 'name'), attribute: character.toLowerCase() }
  }

  /** In a CDATA section, or in a script or style of SVG or XHTML. */
  #inXmlContent(state: State): State {
    const { element, scope, inCdata } = state
    const start = this.#position
    const mark = this.#find(inCdata ? CDATA_END : MARKUP_IN_XML_CONTENT)
    const next = readEmbedded(state, this.#text.slice(start, this.#position - mark.length))
    if (mark === '') return next
    if (inCdata) return element === '' ? inText(scope) : { ...next, inCdata: false }
    if (mark === CDATA_START) return { ...next, inCdata: true }
    const isEndTag = mark.toLowerCase() === `</${element}`
    return isEndTag
      ? { ...inText(scope), at: 'afterValue', element: `/${element}` }
      : { ...next, holdsMarkup: true }
  }

  #inContent(state: State): State {
    const { element } = state
    const start = this.#position
    const marks = new RegExp(`</?${element}[\\t\\n\\f\\r />]|<!(?=--)|-->`, 'gi')
    let { scriptEscapeLevel } = state
    for (let mark = this.#find(marks); mark !== ''; mark = this.#find(marks)) {
      if (mark.startsWith('</') && scriptEscapeLevel < 2) {
        this.#position--
        return { ...inText(state.scope), at: 'afterValue', element: `/${element}` }
      }
      if (element !== 'script') continue
      if (mark === '-->') scriptEscapeLevel = 0
      else if (mark === '<!') scriptEscapeLevel ||= 1
      else if (scriptEscapeLevel > 0) scriptEscapeLevel = mark.startsWith('</') ? 1 : 2
    }
    const content = this.#text.slice(start)
    const last = /<[^<]*$/.exec(content.slice(-element.length - 2))?.[0] ?? ''
    const tail = `</${element}`.startsWith(last.toLowerCase()) ? last : ''
    const read = state.scope.foreign === '' ? readEmbedded : readForeignContent
    return { ...read(state, content.slice(0, content.length - tail.length)), scriptEscapeLevel, tail }
  }

  #beforeValue(state: State): State {
    this.#take(SPACE)
    if (this.#isDone()) return state
    const character = this.#text.charAt(this.#position)
    const quote = character === '"' || character === "'" ? character : ''
    this.#position += quote.length
    return this.#inValue(enterValue(state, quote), true)
  }

  #inValue(state: State, isStart: boolean): State {
    const start = this.#position
    const end = state.quote
      ? this.#text.indexOf(state.quote, start)
      : start + this.#take(UNQUOTED_VALUE).length
    const isOpen = end === -1 || (!state.quote && this.#isDone())
    this.#position = isOpen ? this.#text.length : end + state.quote.length

    if (!isOpen) return state.buffered ? this.#flush(state, end, 'afterValue') : inTag(state, 'afterValue')
    if (isStart) return this.#openValue(state, start)
    const isCutShort = state.buffered && !state.quote && !this.#isFollowedBy(PRINT_MARK)
    if (isCutShort) return this.#flush(state, this.#position, 'afterUnquotedValue')
    return readEmbedded(state, this.#text.slice(start))
  }

  /** Decides how to write a value that begins in this text and goes on after it. */
  #openValue(state: State, start: number): State {
    const prefix = this.#text.slice(start)
    const { language, quote } = state
    const refresh = state.element === 'meta' && state.attribute === 'content' && REFRESH.exec(prefix)
    if (refresh)
      return this.#openValue(
        { ...state, language: 'link', element: 'meta refresh' },
        start + refresh[0].length,
      )

    let next = readEmbedded(state, prefix)
    let mustBuffer = !quote && this.#isFollowedBy(PRINT_MARK)
    if (isUrl(language)) {
      const part = this.#partOfUrl(prefix, quote, language)
      next = { ...state, part }
      mustBuffer ||= quote !== '' && (part === 'start' || part === 'host')
    }
    if (!mustBuffer) return next
    this.#write(start, false)
    this.#steps.push({ kind: 'startBuffer' })
    return { ...next, buffered: true }
  }

  /** Two common shapes are resolved here, which spares them the cost of being buffered. */
  #partOfUrl(prefix: string, quote: string, use: UrlUse): State['part'] {
    if (quote !== '' && this.#isFollowedBy(PRINT_MARK + quote)) {
      if (prefix === '') return 'whole'
      if (prefix === '/') return 'path'
    }
    return partAfter(decodeReferences(prefix), use)
  }

  #flush(state: State, end: number, at: State['at']): State {
    this.#write(end, true)
    this.#steps.push(flush(state))
    return inTag(state, at)
  }

  #write(end: number, buffered: boolean): void {
    if (end > this.#written)
      this.#steps.push({ kind: 'text', text: this.#text.slice(this.#written, end), buffered })
    this.#written = end
  }

  /** Consumes what a sticky pattern matches here. */
  #take(pattern: RegExp): string {
    pattern.lastIndex = this.#position
    const text = pattern.exec(this.#text)?.[0] ?? ''
    this.#position += text.length
    return text
  }

  /** Consumes up to the end of the next match, or everything if there is none. */
  #find(pattern: RegExp): string {
    pattern.lastIndex = this.#position
    const match = pattern.exec(this.#text)
    this.#position = match ? pattern.lastIndex : this.#text.length
    return match?.[0] ?? ''
  }

  #indexInOutline(): number {
    return this.#span.end - this.#text.length + this.#position
  }

  #isDone(): boolean {
    return this.#position === this.#text.length
  }

  #isFollowedBy(text: string): boolean {
    return this.#span.outline.startsWith(text, this.#span.end)
  }
}
