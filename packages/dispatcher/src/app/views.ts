import type { Router } from '@dispatchkit/router'
import type { ViewsOptions } from '@dispatchkit/templates'
import type { LiveSettings } from '../config/settings.js'
import type { AppOptions } from '../contracts/options.js'
import { invalidOption } from '../error.js'
import type { ProjectPaths } from './project-paths.js'

/** Merges the `views` option with the settings and the project's folders, and adds the `url` helper. */
export function resolveViewsOptions(
  router: Router,
  { views = {} }: AppOptions,
  settings: LiveSettings,
  paths: ProjectPaths | undefined,
): ViewsOptions {
  if (typeof views !== 'object')
    throw invalidOption("The views option is an object, as in { root: './views' }.")
  const { templates = [], bundleTemplates = [] } = paths ?? {}
  const roots = [views.root ?? settings.views ?? templates, bundleTemplates].flat()
  return {
    ...views,
    root: roots.length > 0 ? roots : undefined,
    layout: views.layout ?? settings.layout,
    helpers: { url: urlHelper(router), ...views.helpers },
  }
}

function urlHelper(router: Router): Router['url'] {
  return (name, params) =>
    name.startsWith('/') && params === undefined
      ? router.basePath + name.replace(/^[/\\]+/, '/')
      : router.url(name, params)
}
