import { TemplateError } from '../errors.js'
import type { SafeHtml } from '../escape/safe-html.js'
import { checkLayout, checkLocals } from './arguments.js'
import { Frame } from './frame.js'
import { Page, type Settings } from './page.js'
import type { Template } from './template.js'
import type { PartialOptions, Renderer, RenderOptions } from './types.js'

/** How one render differs from the next. */
export interface RenderRequest {
  /** The layout to use unless the view picks one. */
  readonly layout: string | Template | false
  /** Whether to use it even then. */
  readonly forcesLayout: boolean
  readonly helpers: object | undefined
}

export function renderPage(
  settings: Settings,
  view: Template,
  locals: object,
  request: RenderRequest,
): string {
  const page = new Page(settings, request.helpers, false)
  const used = [view]
  page.layout = request.layout
  for (let template = view; ; ) {
    const frame = new Frame(page, template, locals)
    const output = template.run(locals, frame)
    const layout = nextLayout(page, request, used, output, frame)
    if (layout === undefined) return output
    template = layout
  }
}

export async function renderPageAsync(
  settings: Settings,
  view: Template,
  locals: object,
  request: RenderRequest,
): Promise<string> {
  const page = new Page(settings, request.helpers, true)
  const used = [view]
  page.layout = request.layout
  for (let template = view; ; ) {
    const frame = new Frame(page, template, locals)
    const output = await template.runAsync(locals, frame)
    const layout = nextLayout(page, request, used, output, frame)
    if (layout === undefined) return output
    template = layout
  }
}

/** Prepares the page for the layout that goes around `output`, if there is one. */
function nextLayout(
  page: Page,
  request: RenderRequest,
  used: Template[],
  output: string,
  frame: Frame,
): Template | undefined {
  const isForced = request.forcesLayout && used.length === 1
  const wanted = isForced ? request.layout : page.layout
  if (wanted === false) return undefined
  const caller = isForced ? undefined : page.layoutCaller
  const layout = typeof wanted === 'string' ? page.settings.loader.view(wanted, caller) : wanted
  // A feed among a site's views does not belong in the site's default layout.
  if (!isForced && caller === undefined && used[0]?.xml && !layout.xml) return undefined
  const first = used.findIndex(({ source }, index) => index > 0 && source.file === layout.source.file)
  used.push(layout)
  if (first !== -1) {
    const cycle = used.slice(first).map(({ source }) => source.label)
    throw new TemplateError(
      'TEMPLATE_RECURSION',
      `Layouts wrap each other in the cycle ${cycle.join(' -> ')}.`,
    )
  }
  page.layout = false
  page.body = page.wrap(output, frame.isXmlOnly)
  return layout
}

/** The methods that views from folders and precompiled views have in common. */
export function createRenderer(settings: Settings, layout: string | false): Renderer {
  const { loader } = settings
  const requestOf = (options: RenderOptions | undefined): RenderRequest => ({
    layout: options?.layout === undefined ? layout : checkLayout(options.layout),
    forcesLayout: options?.layout !== undefined,
    helpers: options?.helpers,
  })
  return {
    render: (name: string, locals?: object, options?: RenderOptions): string =>
      renderPage(settings, loader.view(name), checkLocals(locals), requestOf(options)),

    renderAsync: async (name: string, locals?: object, options?: RenderOptions): Promise<string> =>
      renderPageAsync(settings, loader.view(name), checkLocals(locals), requestOf(options)),

    partial(name: string, given?: object, options?: PartialOptions): SafeHtml {
      const page = new Page(settings, options?.helpers, false)
      const template = loader.partial(name)
      const locals = checkLocals(given)
      const frame = new Frame(page, template, locals)
      return page.wrap(template.run(locals, frame), frame.isXmlOnly)
    },
  } as Renderer
}
