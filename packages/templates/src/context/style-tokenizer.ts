/** How far CSS has been read: whether it is in a string or a comment, and in the value of a declaration. */
export interface StyleState {
  readonly mode: 'code' | '"' | "'" | '/*'
  readonly inValue: boolean
}

export const STYLE_START: StyleState = { mode: 'code', inValue: false }

const MARKS = {
  code: /\\[\s\S]|\/\*|["':;{}]/g,
  '"': /\\[\s\S]|["\n]/g,
  "'": /\\[\s\S]|['\n]/g,
  '/*': /\*\//g,
}

export function readStyle(initial: StyleState, text: string): StyleState {
  let { mode, inValue } = initial
  for (let position = 0; ; ) {
    const pattern = MARKS[mode]
    pattern.lastIndex = position
    const mark = pattern.exec(text)?.[0]
    if (mark === undefined) return { mode, inValue }
    position = pattern.lastIndex
    if (mark.startsWith('\\')) continue
    if (mode !== 'code') mode = 'code'
    else if (mark === '"' || mark === "'" || mark === '/*') mode = mark
    else inValue = mark === ':'
  }
}
