/** How far a script in the page has been read: enough to tell whether a value would land in code or a string. */
export interface ScriptState {
  readonly mode: 'code' | "'" | '"' | '`' | 'tagged' | 'regex' | 'class' | '//' | '/*'
  /** What the last token was. After an `operand` a slash divides; otherwise it opens a regex. */
  readonly after: 'operator' | 'operand' | 'dot' | 'condition'
  /** Whether `after` is a guess, as it is after `}`, where only a full parser can tell what a slash means. */
  readonly isGuess: boolean
  /**
   * The open brackets that matter: `$` for `${`, `t` for that of a tagged template, `c` for the `(` of a
   * condition, and those inside them.
   */
  readonly open: string
  /** The start of a token that the text ended in: `\` for an unfinished escape, `$`, `/`, `*`, or HTML's `&`. */
  readonly pending: string
  /** False once a browser may have read the script another way. No value is then printed in a string. */
  readonly isCertain: boolean
  /** False for a language such as JSX, whose strings this tokenizer cannot find. */
  readonly isJavaScript: boolean
}

export const SCRIPT_START: ScriptState = {
  mode: 'code',
  after: 'operator',
  isGuess: false,
  open: '',
  pending: '',
  isCertain: true,
  isJavaScript: true,
}

const TOKEN = /\s+|(?:[\w$]|[^\0-\x7F\s])+|\/\/|\/\*|<!--|-->|#!|\+\+|--|\.\.\.|[\s\S]/y
const BEFORE_OPERAND = /^(?:return|typeof|instanceof|in|of|new|delete|void|throw|case|do|else|yield|await)$/
const BEFORE_CONDITION = /^(?:if|while|for|with)$/
/** Words that are keywords in some places and names in others. */
const CONTEXTUAL = /^(?:of|yield|await|default|extends)$/
const LINE_BREAK = /[\n\r\u2028\u2029]/
const REST_OF_LINE = /.*/y
const UNFINISHED_ESCAPE = /^\\(?:u\{[\da-fA-F]*|u[\da-fA-F]{0,3}|x[\da-fA-F]?|[0-7]{1,2})$/
/** For each mode, the escapes to skip and the marks that end it. */
const MARKS = {
  "'": /\\(?:\r\n|[\s\S]|$)|['\n\r]/g,
  '"': /\\(?:\r\n|[\s\S]|$)|["\n\r]/g,
  '`': /\\(?:[\s\S]|$)|`|\$\{/g,
  tagged: /\\(?:[\s\S]|$)|`|\$\{/g,
  regex: /\\(?:.|$)|[/[\n\r]/g,
  class: /\\(?:.|$)|[\]\n\r]/g,
  '//': /[\n\r\u2028\u2029]/g,
  '/*': /\*\//g,
}

export function isInString({ mode }: ScriptState): boolean {
  return mode === "'" || mode === '"' || mode === '`'
}

export function readScript(initial: ScriptState, text: string): ScriptState {
  // A tag of the template stands in the middle of a token, which is whole on some paths only.
  const splitsToken = /^(?:\\|\$\{|\/[/*]|\*\/)/.test(initial.pending && initial.pending + text.charAt(0))
  let state = splitsToken ? { ...initial, isCertain: false } : initial
  let position = 0
  let lastToken = ''
  let lastStart = 0
  while (position < text.length) {
    const pattern = state.mode === 'code' ? TOKEN : MARKS[state.mode]
    pattern.lastIndex = position
    const match = pattern.exec(text)
    if (match === null) break
    lastToken = match[0]
    lastStart = match.index
    position = pattern.lastIndex
    state =
      state.mode === 'code'
        ? afterToken(resolveGuess(state, lastToken, text, position), lastToken)
        : afterMark(state, lastToken)
  }
  return { ...state, pending: pendingOf(state, lastToken, text.slice(lastStart)) }
}

/** `rest` is the text from the start of the last token. */
function pendingOf({ mode }: ScriptState, lastToken: string, rest: string): string {
  if (mode !== 'code' && lastToken[0] === '\\' && (rest === '\\' || UNFINISHED_ESCAPE.test(rest))) return '\\'
  if (mode === '`' || mode === 'tagged') return rest.endsWith('$') ? '$' : ''
  if (mode === '/*') return rest.endsWith('*') ? '*' : ''
  return rest === '/' ? '/' : ''
}

/**
 * Handles the tokens that have two readings. A regex ends on its own line, and so do the comments `-->` and
 * `#!`, so the readings differ only if the rest of the line could open a string or a comment.
 */
function resolveGuess(state: ScriptState, token: string, text: string, position: number): ScriptState {
  const hasTwoReadings = token === '/' ? state.isGuess : token === '-->' || token === '#!'
  if (!hasTwoReadings || !state.isCertain) return state
  REST_OF_LINE.lastIndex = position
  const rest = REST_OF_LINE.exec(text)?.[0] ?? ''
  const isWholeLine = position + rest.length < text.length
  if (token === '/' && isWholeLine && !rest.includes('/')) return { ...state, after: 'operand' }
  const agree = isWholeLine && !/['"`]|\/[/*]/.test(rest) && (state.open === '' || !/[(){}]/.test(rest))
  return { ...state, isCertain: agree }
}

function afterMark(state: ScriptState, mark: string): ScriptState {
  if (mark.startsWith('\\')) return state
  if (state.mode === '//' || state.mode === '/*')
    return { ...state, mode: 'code', isGuess: state.isGuess || state.after === 'operand' }
  if (mark === '[') return { ...state, mode: 'class' }
  if (mark === ']') return { ...state, mode: 'regex' }
  const code = { ...state, mode: 'code', isGuess: false } as const
  if (mark === '${')
    return { ...code, after: 'operator', open: state.open + (state.mode === '`' ? '$' : 't') }
  // A string or regex cannot end at a line break, so this is not the JavaScript that it seemed to be.
  return { ...code, after: 'operand', isCertain: state.isCertain && !LINE_BREAK.test(mark) }
}

function afterToken(state: ScriptState, token: string): ScriptState {
  const { after, open } = state
  const code = (next: ScriptState['after'], brackets = open, isGuess = false): ScriptState => ({
    ...state,
    after: next,
    open: brackets,
    isGuess,
  })
  switch (token) {
    case "'":
    case '"':
    case '//':
    case '/*':
      return { ...state, mode: token }
    case '`':
      return { ...state, mode: after === 'operand' ? 'tagged' : '`' }
    case '<!--':
      return { ...state, mode: '//' }
    case '/':
      return after === 'operand' || after === 'dot' ? code('operator') : { ...state, mode: 'regex' }
    case '(':
    case '{':
      if (token === '(' && after === 'condition') return code('operator', `${open}c`)
      return code('operator', open && open + token)
    case ')':
      return code(open.endsWith('c') ? 'operator' : 'operand', open.slice(0, -1))
    case '}': {
      const mode = open.endsWith('$') ? '`' : open.endsWith('t') ? 'tagged' : 'code'
      return { ...code('operator', open.slice(0, -1), true), mode }
    }
    case ']':
      return code('operand')
    case '++':
    case '--':
      return code('operand', open, after !== 'operand' || state.isGuess)
    case '.':
    case '#':
      return code('dot')
  }
  // At a line break a statement may end without a semicolon, as in `let a` or `break`.
  if (token.trim() === '')
    return after === 'operand' && LINE_BREAK.test(token) ? code(after, open, true) : state
  if (!/^[\w$\u0080-\uFFFF]/.test(token)) return code('operator')
  if (after === 'dot') return code('operand')
  if (BEFORE_CONDITION.test(token) || (token === 'await' && after === 'condition')) return code('condition')
  return code(BEFORE_OPERAND.test(token) ? 'operator' : 'operand', open, CONTEXTUAL.test(token))
}
