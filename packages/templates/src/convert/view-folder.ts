import { join, posix } from 'node:path'
import type { AnyNode, CallExpression } from 'acorn'
import type { Mode } from '../compile/compile.js'
import { fixedText } from '../context/expressions.js'
import { TemplateError } from '../errors.js'
import { listTemplates } from '../load/list.js'
import { readSource } from '../load/source.js'
import { callOf, type EjsView, parseEjs, usesOf } from './ejs-view.js'

/** A call of `include`, or of the `partial` of ejs-mate, or an `<% include name %>`, which has no `call`. */
export interface Include {
  readonly node: AnyNode
  readonly call: CallExpression | undefined
  /** The name as it is written, unless it is computed. */
  readonly name: string | undefined
  /** The path of the file that it finds. */
  readonly target: string | undefined
}

const XML_START = /^\s*<(?:\?xml\s|(?:rss|feed|urlset|sitemapindex)[\s>])/
const KEEPS_WHITE_SPACE = /white-?space(?:\s*:\s*|-)(?:pre|break-spaces)/i
const IN_PREFORMATTED = /<(pre|textarea)[\s>](?:(?!<\/\1)[\s\S])*$/i

/** The EJS views of a folder, with the files of any other type that they include. */
export class ViewFolder {
  readonly extension: string
  /** The views that could be read and parsed, by path. */
  readonly views = new Map<string, EjsView>()
  /** Why each of the others could not. */
  readonly failures = new Map<string, TemplateError>()
  readonly #paths: ReadonlySet<string>
  readonly #escapes: boolean
  readonly #includes = new Map<EjsView, readonly Include[]>()
  #xmlPaths: ReadonlySet<string> | undefined
  #preformatted: ReadonlySet<EjsView> | undefined

  constructor(root: string, extension: string, escapes: boolean) {
    this.extension = extension
    this.#escapes = escapes
    this.#paths = new Set(listTemplates([root], '').map(({ name }) => name))
    const queue = new Set([...this.#paths].filter((path) => this.withoutExtension(path) !== path))
    for (const path of queue) {
      try {
        const view = parseEjs(readSource(join(root, path), 'keep'), path)
        this.views.set(path, view)
        this.#includes.set(view, this.#findIncludes(view))
        for (const { target } of this.includesOf(view)) if (target) queue.add(target)
      } catch (error) {
        if (!(error instanceof TemplateError)) throw error
        this.failures.set(path, error)
      }
    }
  }

  has(path: string): boolean {
    return this.#paths.has(path)
  }

  withoutExtension(path: string): string {
    return path.toLowerCase().endsWith(this.extension.toLowerCase())
      ? path.slice(0, -this.extension.length)
      : path
  }

  /** The name by which the converted view is rendered. */
  nameOf(path: string): string {
    const name = this.withoutExtension(path)
    return this.modeOf(path) === 'xml' && !/\.xml$/i.test(name) ? `${name}.xml` : name
  }

  modeOf(path: string): Mode {
    if (!this.#escapes) return 'text'
    this.#xmlPaths ??= this.#findXml()
    return this.#xmlPaths.has(path) ? 'xml' : 'html'
  }

  /** Whether a view has a CSS rule that shows white space, or is included under one, or in `<pre>` or `<textarea>`. */
  showsWhiteSpace(view: EjsView): boolean {
    this.#preformatted ??= new Set(
      [...this.views.values()].flatMap((one) => {
        const { text } = one.source
        if (KEEPS_WHITE_SPACE.test(text)) return this.reachableFrom(one.path)
        return this.includesOf(one)
          .filter(({ node }) => IN_PREFORMATTED.test(text.slice(0, node.start)))
          .flatMap(({ target }) => this.reachableFrom(target))
      }),
    )
    return this.#preformatted.has(view)
  }

  includesOf(view: EjsView): readonly Include[] {
    return this.#includes.get(view) ?? []
  }

  /** The view at `path`, and all that it includes at any depth. */
  reachableFrom(path: string | undefined): EjsView[] {
    const found = new Set([this.views.get(path ?? '') ?? []].flat())
    for (const view of found) {
      for (const { target } of this.includesOf(view)) found.add(this.views.get(target ?? '') ?? view)
    }
    return [...found]
  }

  /** A view is XML if its name or its first tag says so, or if only XML views include it. */
  #findXml(): Set<string> {
    const all = [...this.views.keys()]
    const reachedBy = (paths: string[]): Set<string> =>
      new Set(paths.flatMap((one) => this.reachableFrom(one).map(({ path }) => path)))
    const documents = all.filter((path) => this.#isXml(path))
    const inXml = reachedBy(documents)
    const inHtml = reachedBy(all.filter((path) => !inXml.has(path)))
    return new Set([...documents, ...[...inXml].filter((path) => !inHtml.has(path))])
  }

  #isXml(path: string): boolean {
    const text =
      this.views.get(path)?.tokens.map((token) => (token.kind === 'text' ? token.printed : '')) ?? []
    const markup = text.join('')
    return (
      /\.xml$/i.test(this.withoutExtension(path)) || (XML_START.test(markup) && !/<html[\s>]/i.test(markup))
    )
  }

  #findIncludes(view: EjsView): Include[] {
    const calls = usesOf(view, 'include', 'partial').flatMap(({ node }): Include | [] => {
      const call = callOf(view, node)
      if (!call?.arguments[0]) return []
      const name = fixedText(call.arguments[0])
      return { node: call, call, name, target: name && this.#resolve(view, name, node.name === 'partial') }
    })
    const directives = [...view.directives].map(
      ([node, name]): Include => ({ node, call: undefined, name, target: this.#resolve(view, name, false) }),
    )
    return [...calls, ...directives]
  }

  /** EJS looks beside the view, then in the views folder. ejs-mate also tries `_name` and `name/index`. */
  #resolve(view: EjsView, given: string, isMate: boolean): string | undefined {
    const name = given.replaceAll('\\', '/')
    const file = posix.extname(name) ? name : name + this.extension
    const files = isMate
      ? [posix.join(posix.dirname(file), `_${posix.basename(file)}`), file, `${name}/index${this.extension}`]
      : [file]
    const folders = name.startsWith('/') ? ['.'] : [posix.dirname(view.path), '.']
    return folders
      .flatMap((folder) => files.map((one) => posix.join(folder, one)))
      .find((path) => this.has(path))
  }
}
