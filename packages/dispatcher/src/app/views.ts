import { type Context, html, type Reply, type Router } from '@dispatchkit/router'
import type { ViewsOptions } from '@dispatchkit/templates'
import type { LiveSettings } from '../config/settings.js'
import type { AppOptions, AppViewsOptions } from '../contracts/options.js'
import type { ProjectPaths } from './project-paths.js'
import { readViewsOption } from './views-source.js'

/** Merges the `views` option with the settings and the project's folders, and adds the `url` helper and the logger. */
export function resolveViewsOptions(
  router: Router,
  options: AppOptions,
  settings: LiveSettings,
  paths: ProjectPaths | undefined,
): AppViewsOptions {
  const views = readViewsOption(options.views)
  const { templates = [], bundleTemplates = [] } = paths ?? {}
  const roots = [views.root ?? settings.views ?? templates, bundleTemplates].flat()
  return {
    ...views,
    root: roots.length > 0 ? roots : undefined,
    layout: views.layout ?? settings.layout,
    helpers: { url: urlHelper(router), ...views.helpers },
    onWarning:
      views.onWarning ??
      (({ code, file, line, column, message }) => router.logger.warn({ code, file, line, column }, message)),
  }
}

/** Whether a view is rendered in XML mode, whose output is not safe to send as HTML. */
export function isXmlView(name: string, { escape: mode, extension = 'phtml' }: ViewsOptions): boolean {
  if (mode === 'xml' || mode === false) return mode === 'xml'
  const ending = /\.xml(?:\.([^/\\]+))?[/\\.]*$/i.exec(name)
  return ending !== null && (ending[1] === undefined || ending[1] === extension.replace(/^\./, ''))
}

/** Creates the reply for an XML view. A content type that the app sets, in any way, wins over this one. */
export function xmlReply(c: Pick<Context, 'onReply'>, output: string, status: number | undefined): Reply {
  c.onReply(({ body, headers }) => {
    if (body === output && headers.get('content-type')?.startsWith('text/html')) {
      headers.set('content-type', 'application/xml; charset=utf-8')
    }
  })
  return html(output, status)
}

function urlHelper(router: Router): Router['url'] {
  return (name, params) =>
    name.startsWith('/') && params === undefined
      ? router.basePath + name.replace(/^[/\\]+/, '/')
      : router.url(name, params)
}
