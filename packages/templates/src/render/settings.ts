import type { AllowList } from '../escape/site.js'
import { SCRIPT_SCHEME } from '../escape/url.js'
import { reportOnce, type WarningListener, warnOnConsole } from '../warnings.js'
import { badOption, checkHelpers, checkKeys } from './arguments.js'
import type { Settings, TemplateLoader } from './page.js'
import type { RendererOptions } from './types.js'

export const RENDERER_OPTIONS = ['layout', 'helpers', 'onWarning', 'allow']

/** Checks the options that views from folders and precompiled views have in common. */
export function createSettings(loader: TemplateLoader, escapes: boolean, options: RendererOptions): Settings {
  return {
    loader,
    escapes,
    helpers: checkHelpers(options.helpers),
    allow: checkAllow(options.allow),
    report: reportOnce(checkListener(options.onWarning)),
  }
}

export function checkListener(listener: unknown = warnOnConsole): WarningListener {
  if (typeof listener === 'function') return listener as WarningListener
  throw badOption('"onWarning" must be a function.')
}

function checkAllow(allow: RendererOptions['allow'] = {}): AllowList {
  checkKeys(allow, ['schemes', 'origins'])
  return {
    schemes: checkStrings('schemes', allow.schemes).map(checkScheme),
    origins: checkStrings('origins', allow.origins).map(checkOrigin),
  }
}

function checkStrings(name: string, list: unknown = []): string[] {
  if (Array.isArray(list) && list.every((item) => typeof item === 'string')) return list
  throw badOption(`"allow.${name}" must be an array of strings.`)
}

function checkScheme(given: string): string {
  const scheme = /^([a-z][a-z\d+.-]*):?$/.exec(given.toLowerCase())?.[1]
  if (scheme === undefined) throw badOption(`"allow.schemes" takes names such as "otpauth", not "${given}".`)
  if (SCRIPT_SCHEME.test(scheme)) {
    throw badOption(`"allow.schemes" cannot hold "${given}", since any value could then run as a script.`)
  }
  return scheme
}

function checkOrigin(given: string): string {
  if (/^https?:\/\/[^/\\?#@*]+\/?$/i.test(given) && URL.canParse(given)) return new URL(given).origin
  throw badOption(
    `"allow.origins" takes origins such as "https://cdn.example", with no path or wildcard, not "${given}".`,
  )
}
