import { TemplateError } from '../errors.js'
import type { Parsed } from '../parse/3-parse.js'
import { type Plan, planEscaping } from './5-plan-escaping.js'
import type { Step } from './state.js'

/** These differ in what they do with markup and line breaks, and escape any other value alike. */
const ESCAPES_TEXT = /^(?:xmlContent|text|inert|preStart|textareaStart)$/

/** Whether the rules of HTML would escape each print of an XML template as its own plan does. */
export function isSafeInHtml(parsed: Parsed, xml: Plan): boolean {
  let html: Plan
  try {
    html = planEscaping(parsed, 'html')
  } catch (error) {
    if (error instanceof TemplateError) return false
    throw error
  }
  return [...xml.steps].every(([token, steps]) => essenceOf(steps) === essenceOf(html.steps.get(token) ?? []))
}

function essenceOf(steps: readonly Step[]): string {
  return JSON.stringify(
    steps.filter((step) => step.kind !== 'text'),
    (key, value: unknown) => {
      if (key === 'xmlFilter' || key === 'spellsFalse' || (key === 'xml' && value === 'web')) return undefined
      return key === 'escaper' && ESCAPES_TEXT.test(value as string) ? 'text' : value
    },
  )
}
