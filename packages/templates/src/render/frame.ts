import { errorAt, TemplateError } from '../errors.js'
import { attrs } from '../escape/attrs.js'
import { escapeHtml, text } from '../escape/html.js'
import { raw, type SafeHtml } from '../escape/safe-html.js'
import type { AllowList, PrintSite } from '../escape/site.js'
import { escapeUrl } from '../escape/url-parts.js'
import { assertPrintable, isThenable, plain } from '../escape/values.js'
import { xmlContent, xmlText } from '../escape/xml.js'
import type { TemplateWarningCode } from '../warnings.js'
import { checkLayout, checkLocals } from './arguments.js'
import type { Page } from './page.js'
import { MISSING, MissingName } from './support.js'
import type { Template } from './template.js'

/** Deep enough for any real tree of comments, and well short of the end of the stack. */
const MAX_PARTIAL_DEPTH = 500
const MAX_LOCALS_SHOWN = 20

/** One run of one template. Compiled code calls `find`, `at` and `fail`, and sets `swap`. */
export class Frame implements PrintSite {
  isXmlOnly: boolean
  /** Replaces the template's output so far, and returns what it was. */
  swap: ((output: string) => string) | undefined = undefined
  readonly #page: Page
  readonly #template: Template
  readonly #locals: object
  readonly #caller: Frame | undefined
  readonly #depth: number
  /** Whether the output ends up in an HTML template. */
  readonly #inHtml: boolean
  #offset = 0

  constructor(page: Page, template: Template, locals: object, caller?: Frame) {
    this.#page = page
    this.#template = template
    this.#locals = locals
    this.#caller = caller
    this.#depth = caller === undefined ? 0 : caller.#depth + 1
    this.#inHtml = template.xml === undefined || (caller ? caller.#inHtml : false)
    this.isXmlOnly = template.xml === 'only'
  }

  /** Returns this frame as the site of the print at `offset`, for an escaper that may warn. */
  at(offset: number): PrintSite {
    this.#offset = offset
    return this
  }

  get allow(): AllowList {
    return this.#page.settings.allow
  }

  warn(code: TemplateWarningCode, reason: string): void {
    this.#page.settings.report({ source: this.#template.source, offset: this.#offset }, code, reason)
  }

  /** The value of a free name. */
  find(name: string): unknown {
    const page = this.#page
    const isLayout = page.body !== undefined && this.#caller === undefined
    // A post's own `body` or `content` must not take the place of the page in its layout.
    const isReserved = name === 'locals' || (isLayout && (name === 'body' || name === 'content'))
    if (!isReserved && has(this.#locals, name)) return this.#locals[name]
    const builtIn = this.#builtIn(name)
    if (builtIn !== undefined) return builtIn
    if (page.helpers && has(page.helpers, name)) return page.helpers[name]
    if (has(page.settings.helpers, name)) return page.settings.helpers[name]
    if (name === 'escapeHtml') return escapeHtml
    if (name === 'escapeUrl') return escapeUrl
    const globals: object = globalThis
    return has(globals, name) ? globals[name] : MISSING
  }

  /** The error to throw for one that reached the template while it ran the statement at `offset`. */
  fail(error: unknown, offset: number): TemplateError {
    const { source, locate } = this.#template
    if (error instanceof TemplateError) return error.through({ source, offset })
    if (error instanceof MissingName) {
      const names = Object.keys(this.#locals)
      const received =
        names.slice(0, MAX_LOCALS_SHOWN).join(', ') + (names.length > MAX_LOCALS_SHOWN ? ', …' : '')
      const reason = `${error.message} This view received${received ? `: ${received}` : ' no locals'}.`
      return errorAt(source, error.offset, 'TEMPLATE_UNDEFINED', reason)
    }
    const { message, stack } = Object(error) as Partial<Error>
    const reason = typeof message === 'string' ? message : `The template threw ${describe(error)}.`
    return new TemplateError('TEMPLATE_RUNTIME', reason.replace(/\$\$_([^\s(]+)\(\.\.\.\)/g, '$1'), {
      at: { source, offset: (typeof stack === 'string' ? locate?.(stack) : undefined) ?? offset },
      cause: error,
    })
  }

  #builtIn(name: string): unknown {
    const page = this.#page
    switch (name) {
      case 'partial':
        return (partial: string, locals?: object) => this.#partial(partial, checkLocals(locals))
      case 'block':
        return (block: string, fill: unknown) => this.#block(block, fill)
      case 'content':
        return (block?: string) => {
          if (block === undefined) return page.body
          const output = page.blocks?.get(block)
          return output === undefined ? undefined : page.wrap(output, page.hasXmlBlocks)
        }
      case 'layout':
        return (layout: unknown) => {
          page.layout = checkLayout(layout)
          page.layoutCaller = this.#template.source
        }
      case 'body':
        return page.body
      case 'locals':
        return this.#locals
      case 'raw':
        return raw
      case 'attrs':
        return attrs
      default:
        return undefined
    }
  }

  #partial(name: string, locals: object): SafeHtml | Promise<SafeHtml> {
    const page = this.#page
    const found = page.settings.loader.partial(name, this.#template.source)
    const template = this.#inHtml ? found.forHtml() : found
    if (this.#depth >= MAX_PARTIAL_DEPTH) throw this.#recursionError(template)
    const frame = new Frame(page, template, locals, this)
    const output = page.isAsync ? template.runAsync(locals, frame) : template.run(locals, frame)
    if (typeof output === 'string') return page.wrap(output, frame.isXmlOnly)
    return output.then((done) => page.wrap(done, frame.isXmlOnly))
  }

  #block(name: string, fill: unknown): Promise<void> | undefined {
    const page = this.#page
    const swap = this.swap as (output: string) => string
    const before = swap('')
    const keep = (result: unknown): undefined => {
      const output = swap('') + this.#escapeContent(result)
      page.hasXmlBlocks ||= this.isXmlOnly
      page.blocks ??= new Map()
      page.blocks.set(name, (page.blocks.get(name) ?? '') + output)
    }
    let waiting: Promise<void> | undefined
    try {
      const result: unknown = typeof fill === 'function' ? fill() : fill
      if (!isThenable(result)) return keep(result)
      // The compiler makes sure that the call is awaited only if the callback says `async`.
      if (!page.isAsync || Object(fill)[Symbol.toStringTag] !== 'AsyncFunction') assertPrintable(result)
      waiting = Promise.resolve(result)
        .then(keep)
        .finally(() => swap(before))
      return waiting
    } finally {
      if (waiting === undefined) swap(before)
    }
  }

  #escapeContent(value: unknown): string {
    if (this.#template.xml) return xmlText(xmlContent(value, undefined, this), undefined, this)
    return this.#page.settings.escapes ? text(value) : plain(value)
  }

  #recursionError(next: Template): TemplateError {
    const cycle = [next.source.label]
    for (let frame: Frame | undefined = this; frame; frame = frame.#caller) {
      const { label } = frame.#template.source
      cycle.unshift(label)
      if (label === next.source.label) break
    }
    const reason = `Partials are nested more than ${MAX_PARTIAL_DEPTH} deep, in the cycle ${cycle.join(' -> ')}.`
    return new TemplateError('TEMPLATE_RECURSION', reason)
  }
}

/** Inherited names count, so that a class instance can serve, but not those that every object has. */
function has(holder: object, name: string): holder is Record<string, unknown> {
  return name in holder && (!(name in Object.prototype) || Object.hasOwn(holder, name))
}

function describe(thrown: unknown): string {
  return Object(thrown) === thrown ? 'an object that is not an Error' : `"${String(thrown)}"`
}
