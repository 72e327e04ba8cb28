import { type Language, languageInXml, languageOf, localName, UNKNOWN } from '../escape/languages.js'
import { SCRIPT_START } from './script-tokenizer.js'
import { CODE_MARK, inText, isRawTextElement, PRINT_MARK, type Scope, type State } from './state.js'

const ATTRIBUTE = /[\s/]*([^\s/>=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?/y
const SCRIPT_TYPE = /^\s*$|[?&]|script|json|module|importmap|speculationrules|babel|jsx/i
/** The types whose strings are those of JavaScript. In JSX, for one, an apostrophe may be text. */
const HAS_JAVASCRIPT_STRINGS = /^\s*(?:module|importmap|speculationrules|\?|)\s*$|(?:java|ecma|j)script|json/i
const REST_OF_TAG = /(?:[^>"']|"[^"]*"|'[^']*')*/y
const NAMESPACE = /xmlns(?::([^\s=]+))?\s*=\s*(?:"([^"]*)"|'([^']*)')?/gi
/** The namespaces that a browser acts on, and what may turn out to be one: a reference or a tag of the template. */
const WEB_NAMESPACE = /w3\.org\/(?:2000\/svg|1999\/xhtml|1998\/Math)|[&\uFDD0\uFDD1]/i

/** The state at the start of the current attribute's value. */
export function enterValue(state: State, quote: string): State {
  const { element, attribute, typeOrRel, scope } = state
  const language = scope.isXml
    ? languageInXml(element, attribute, typeOrRel, scope.webRoot !== '')
    : languageOf(element, attribute, typeOrRel)
  return { ...state, at: 'value', quote, language }
}

/** The state just after a tag's name. `index` is that place in the outline. */
export function leaveTagName(state: State, outline: string, index: number): State {
  const { element, scope } = state
  const name = scope.isXml ? localName(element) : element
  const wanted = name === 'script' ? 'type' : name === 'link' ? 'rel' : undefined
  const opensWeb =
    scope.isXml && scope.webRoot === '' && element[0] !== '/' && isWebElement(element, outline, index)
  return {
    ...state,
    at: 'afterValue',
    typeOrRel: wanted ? fixedAttribute(outline, index, wanted) : '',
    scope: opensWeb ? { ...scope, webRoot: element } : scope,
  }
}

/** The state just after a tag. `isEmpty` says that it ended with `/>`. */
export function leaveTag(state: State, isEmpty: boolean): State {
  const { element } = state
  if (state.scope.isXml) {
    const scope = xmlScopeAfter(state, isEmpty)
    const name = localName(element)
    const holdsCode =
      scope.webRoot !== '' && !isEmpty && element[0] !== '/' && (name === 'script' || name === 'style')
    return holdsCode ? enterContent({ ...state, scope }, name) : inText(scope)
  }
  // In SVG an element may close itself, and a title holds markup.
  if (isRawTextElement(element) && !(state.scope.foreign === 'svg' && (isEmpty || element === 'title'))) {
    return { ...enterContent(state, element), part: element === 'textarea' ? 'first' : '' }
  }
  const part = element === 'pre' || element === 'listing' ? 'first' : ''
  return { ...inText(htmlScopeAfter(state, isEmpty)), part }
}

/** Whether an XML template has, or may have, an element of SVG or XHTML. */
export function mayHoldWebElements(outline: string): boolean {
  const declaresOne = [...outline.matchAll(NAMESPACE)].some(isWebNamespace)
  return declaresOne || /<(?:svg|html|math)[\s>]/i.test(outline)
}

function enterContent({ element, typeOrRel, scope }: State, name: string): State {
  const isScript = name === 'script' && SCRIPT_TYPE.test(typeOrRel)
  const language: Language = isScript ? 'script' : name === 'style' ? 'style' : 'text'
  const script = { ...SCRIPT_START, isJavaScript: !isScript || HAS_JAVASCRIPT_STRINGS.test(typeOrRel) }
  return { ...inText(scope), at: 'content', element, language, script }
}

function htmlScopeAfter({ element, scope }: State, isEmpty: boolean): Scope {
  if (element === 'noscript' || element === '/noscript')
    return { ...scope, inNoscript: element === 'noscript' }
  if ((element === 'svg' && !isEmpty) || element === '/foreignobject') return { ...scope, foreign: 'svg' }
  if (element === 'math' && !isEmpty && scope.foreign === '') return { ...scope, foreign: 'math' }
  const leaves = element === `/${scope.foreign}` || element === 'foreignobject'
  return leaves ? { ...scope, foreign: '' } : scope
}

function xmlScopeAfter({ element, scope }: State, isEmpty: boolean): Scope {
  const change = element === `/${scope.webRoot}` ? -1 : element === scope.webRoot && !isEmpty ? 1 : 0
  const webDepth = scope.webDepth + change
  return { ...scope, webDepth, webRoot: webDepth > 0 ? scope.webRoot : '' }
}

/** A prefix that this template does not declare may be bound to SVG by the template that includes it. */
function isWebElement(element: string, outline: string, index: number): boolean {
  REST_OF_TAG.lastIndex = index
  const own = [...(REST_OF_TAG.exec(outline)?.[0] ?? '').matchAll(NAMESPACE)]
  if (own.some((match) => match[1] === undefined && isWebNamespace(match))) return true
  if (!element.includes(':')) return /^(?:svg|html|math)$/.test(element)
  const prefix = element.slice(0, element.indexOf(':'))
  const declarations = [...outline.matchAll(NAMESPACE)].filter((match) => match[1]?.toLowerCase() === prefix)
  return declarations.length === 0 || declarations.some(isWebNamespace)
}

function isWebNamespace([, , double, single]: RegExpMatchArray): boolean {
  return WEB_NAMESPACE.test(double ?? single ?? PRINT_MARK)
}

/** Looks ahead for an attribute, since it may decide how an earlier one is read. Empty if the tag has none. */
function fixedAttribute(outline: string, index: number, wanted: string): string {
  ATTRIBUTE.lastIndex = index
  for (let match = ATTRIBUTE.exec(outline); match; match = ATTRIBUTE.exec(outline)) {
    const [whole, name = '', double, single, bare] = match
    if (name.includes(CODE_MARK) || name.includes(PRINT_MARK)) return UNKNOWN
    if (name.toLowerCase() !== wanted) continue
    return whole.includes(CODE_MARK) || whole.includes(PRINT_MARK)
      ? UNKNOWN
      : (double ?? single ?? bare ?? '')
  }
  return ''
}
