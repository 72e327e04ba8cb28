import { Markup, type SafeHtml, Unescaped } from '../escape/safe-html.js'
import type { Template } from './template.js'

/** Where templates come from: folders, or a precompiled module. */
export interface TemplateLoader {
  view(name: string): Template
  partial(name: string): Template
}

/** What every render of one set of views shares. */
export interface Settings {
  readonly loader: TemplateLoader
  readonly helpers: object
  readonly escapes: boolean
}

/** What a view, its layouts and its partials share during one render. */
export class Page {
  readonly settings: Settings
  readonly helpers: object | undefined
  readonly isAsync: boolean
  /** The layout to go around the output of the template that is running. */
  layout: string | Template | false = false
  /** The output that the running layout goes around. */
  body: SafeHtml | undefined = undefined
  blocks: Map<string, string> | undefined = undefined

  constructor(settings: Settings, helpers: object | undefined, isAsync: boolean) {
    this.settings = settings
    this.helpers = helpers
    this.isAsync = isAsync
  }

  wrap(output: string): SafeHtml {
    return this.settings.escapes ? new Markup(output) : new Unescaped(output)
  }
}
