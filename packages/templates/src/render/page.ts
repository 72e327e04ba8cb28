import type { Source } from '../errors.js'
import { Markup, type SafeHtml, Unescaped, XmlMarkup } from '../escape/safe-html.js'
import type { AllowList } from '../escape/site.js'
import type { Reporter } from '../warnings.js'
import type { Template } from './template.js'

/** Where templates come from: folders, or a precompiled module. A relative name is found from `caller`. */
export interface TemplateLoader {
  view(name: string, caller?: Source): Template
  partial(name: string, caller?: Source): Template
}

/** What every render of one set of views shares. */
export interface Settings {
  readonly loader: TemplateLoader
  readonly helpers: object
  readonly escapes: boolean
  readonly allow: AllowList
  readonly report: Reporter
}

/** What a view, its layouts and its partials share during one render. */
export class Page {
  readonly settings: Settings
  readonly helpers: object | undefined
  readonly isAsync: boolean
  /** The layout to go around the output of the template that is running. */
  layout: string | Template | false = false
  /** The template that named that layout. Undefined for the default one. */
  layoutCaller: Source | undefined = undefined
  /** The output that the running layout goes around. */
  body: SafeHtml | undefined = undefined
  blocks: Map<string, string> | undefined = undefined
  hasXmlBlocks = false

  constructor(settings: Settings, helpers: object | undefined, isAsync: boolean) {
    this.settings = settings
    this.helpers = helpers
    this.isAsync = isAsync
  }

  wrap(output: string, isXmlOnly: boolean): SafeHtml {
    if (isXmlOnly) return new XmlMarkup(output)
    return this.settings.escapes ? new Markup(output) : new Unescaped(output)
  }
}
