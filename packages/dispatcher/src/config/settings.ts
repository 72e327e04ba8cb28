import { resolve } from 'node:path'
import { lifetimeFrom } from './cache.js'
import { type Charset, charsetOf } from './charset.js'
import type { Setting } from './setting.js'

/** The settings that can be changed while the app runs. */
export interface LiveSettings {
  views: string[] | undefined
  layout: string | false | undefined
  flashCookie: string | undefined
  /** What every request is answered with while `enabled` is false. */
  disabled: { status: number; message: string | undefined } | undefined
  methods: readonly string[] | undefined
  charset: Charset | undefined
  useRewrite: boolean
}

/** The settings that supply default options of `createApp`. */
export interface ConfiguredOptions {
  baseUrl: string | undefined
  frontController: string | undefined
  trustProxy: number | string[] | undefined
  secret: string | string[] | undefined
  debug: boolean | undefined
  csrf: boolean | { trustedOrigins: string[] | undefined } | undefined
  session:
    | { store: boolean | undefined; name: string | undefined; idle?: number; absolute?: number }
    | undefined
}

export function liveSettings(root: Setting): LiveSettings {
  const views = plainOrDotted(root, 'templates', 'views')
  const layout = root.at('dispatch').at('layout')
  const encoding = root.at('encoding')
  const disabled = {
    status: root.at('disabled-status').integer(400, 599) ?? 503,
    message: root.at('disabled-message').text(),
  }
  return {
    views: stringOrList(views)?.map((folder) => resolve(views.folder, folder)),
    layout: layout.value === false ? false : layout.text(),
    flashCookie: root.at('dispatch').at('flash_cookie').text(),
    disabled: root.at('enabled').flag() === false ? disabled : undefined,
    methods: methodsFrom(root.at('supported-http-methods')),
    charset: encoding.check(() => charsetOf(encoding.text() ?? 'utf-8')),
    useRewrite: root.at('use-rewrite').flag() ?? true,
  }
}

export function configuredOptions(root: Setting): ConfiguredOptions {
  const trust = root.at('trust-proxy')
  const csrf = root.at('csrf')
  const session = root.at('session').only(['store', 'name', 'idle', 'absolute'])
  // An empty one is what `${OLD_SECRET:-}` leaves when no rotation is under way.
  const secrets = stringOrList(root.at('secret'))?.filter((secret) => secret !== '')
  return {
    baseUrl: plainOrDotted(root, 'url').text() || undefined,
    frontController: plainOrDotted(root, 'router').text() || undefined,
    trustProxy: trustFrom(trust),
    secret: secrets?.length ? secrets : undefined,
    debug: root.at('debug').flag(),
    csrf: csrf.isSet
      ? (csrf.asFlag() ?? { trustedOrigins: csrf.only(['trusted-origins']).at('trusted-origins').list() })
      : undefined,
    session: session.isSet
      ? {
          store: session.at('store').flag(),
          name: session.at('name').text(),
          idle: lifetimeFrom(session.at('idle')),
          absolute: lifetimeFrom(session.at('absolute')),
        }
      : undefined,
  }
}

/** The values that only `createApp` reads, in a form that shows whether a later change touches them. */
export function startUpValues(root: Setting): string {
  return JSON.stringify([configuredOptions(root), root.at('log').value, root.at('cache').value])
}

/** The releases of PHP's dispatch name some settings differently: `url`, or `dispatch.url`. */
function plainOrDotted(root: Setting, plain: string, dotted = plain): Setting {
  return root.at(plain).isSet ? root.at(plain) : root.at('dispatch').at(dotted)
}

/** Unlike `list`, this leaves a comma in a path or a secret alone. */
function stringOrList(setting: Setting): string[] | undefined {
  if (!setting.isSet) return undefined
  return (Array.isArray(setting.value) ? setting.children() : [setting]).map((item) => item.text() ?? '')
}

function trustFrom(trust: Setting): number | string[] | undefined {
  if (trust.value === '' || trust.asFlag() === false) return undefined
  if (trust.value === true)
    trust.fail('must name the proxies, or give their number. Any client can send the headers.')
  return !Array.isArray(trust.value) && typeof trust.quantity() === 'number' ? trust.integer() : trust.list()
}

function methodsFrom(setting: Setting): string[] | undefined {
  const methods = setting.list()?.map((method) => method.toUpperCase())
  if (methods === undefined) return undefined
  if (methods.length === 0 || methods.some((method) => method === 'ANY' || !/^[A-Z-]+$/.test(method))) {
    setting.fail('must list methods, as in "GET, POST".')
  }
  // HTTP asks for HEAD wherever there is GET.
  return [...new Set(methods.flatMap((method) => (method === 'GET' ? ['GET', 'HEAD'] : method)))]
}
