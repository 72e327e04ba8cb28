/** How far a script in the page has been read: enough to tell whether a value would land in code. */
export interface ScriptState {
  readonly mode: 'code' | "'" | '"' | '`' | 'regex' | 'class' | '//' | '/*'
  /** What the last token was. After an `operand` a slash divides; otherwise it opens a regex. */
  readonly after: 'operator' | 'operand' | 'dot' | 'condition'
  /** The open brackets that matter: `$` for `${`, `c` for the `(` of a condition, and those inside them. */
  readonly open: string
}

export const SCRIPT_START: ScriptState = { mode: 'code', after: 'operator', open: '' }

const TOKEN = /\s+|[\w$\u0080-\uFFFF]+|\/\/|\/\*|<!--|\+\+|--|\.\.\.|[\s\S]/y
const BEFORE_OPERAND = /^(?:return|typeof|instanceof|in|of|new|delete|void|throw|case|do|else|yield|await)$/
const BEFORE_CONDITION = /^(?:if|while|for|with)$/
/** For each mode, the escapes to skip and the marks that end it. */
const MARKS = {
  "'": /\\[\s\S]|['\n]/g,
  '"': /\\[\s\S]|["\n]/g,
  '`': /\\[\s\S]|`|\$\{/g,
  regex: /\\.|[/[\n]/g,
  class: /\\.|[\]\n]/g,
  '//': /[\n\u2028\u2029]/g,
  '/*': /\*\//g,
}

export function readScript(initial: ScriptState, text: string): ScriptState {
  let state = initial
  let position = 0
  while (position < text.length) {
    const pattern = state.mode === 'code' ? TOKEN : MARKS[state.mode]
    pattern.lastIndex = position
    const token = pattern.exec(text)?.[0]
    if (token === undefined) break
    position = pattern.lastIndex
    state = state.mode === 'code' ? afterToken(state, token) : afterMark(state, token)
  }
  return state
}

function afterMark(state: ScriptState, mark: string): ScriptState {
  if (mark.startsWith('\\')) return state
  if (state.mode === '//' || state.mode === '/*') return { ...state, mode: 'code' }
  if (mark === '${') return { mode: 'code', after: 'operator', open: `${state.open}$` }
  if (mark === '[') return { ...state, mode: 'class' }
  if (mark === ']') return { ...state, mode: 'regex' }
  return { ...state, mode: 'code', after: 'operand' }
}

function afterToken(state: ScriptState, token: string): ScriptState {
  const { after, open } = state
  const code = (next: ScriptState['after'], brackets = open): ScriptState => ({
    mode: 'code',
    after: next,
    open: brackets,
  })
  switch (token) {
    case "'":
    case '"':
    case '`':
    case '//':
    case '/*':
      return { ...state, mode: token }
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
    case '}':
      return { mode: open.endsWith('$') ? '`' : 'code', after: 'operator', open: open.slice(0, -1) }
    case ']':
    case '++':
    case '--':
      return code('operand')
    case '.':
      return code('dot')
  }
  if (token.trim() === '') return state
  if (!/^[\w$\u0080-\uFFFF]/.test(token)) return code('operator')
  if (after === 'dot') return code('operand')
  if (BEFORE_CONDITION.test(token)) return code('condition')
  return code(BEFORE_OPERAND.test(token) ? 'operator' : 'operand')
}
