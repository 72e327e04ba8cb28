import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

/** All that the site takes from its environment. The README describes each variable. */
export interface Settings {
  port: string | undefined
  host: string | undefined
  dataFolder: string
  baseUrl: URL | undefined
  /** The path of `baseUrl`: empty, or such as `/blog`. */
  basePath: string
  trustProxy: string | undefined
  logRequests: boolean
  /** Newest first. */
  secrets: string[] | undefined
  redisUrl: string | undefined
  redisCluster: string[] | undefined
  memcachedServers: string[] | undefined
}

/** Reads the settings. A variable that is empty counts as unset. */
export function readSettings(environment: NodeJS.ProcessEnv): Settings {
  const text = (name: string): string | undefined => environment[name]?.trim() || undefined
  const list = (name: string): string[] | undefined => text(name)?.match(/[^\s,]+/g) ?? undefined
  const baseUrl = toBaseUrl(text('BASE_URL'))
  return {
    port: text('PORT'),
    host: text('HOST'),
    dataFolder: resolve(text('DATA_DIR') ?? fileURLToPath(new URL('../data', import.meta.url))),
    baseUrl,
    basePath: baseUrl?.pathname.replace(/\/+$/, '') ?? '',
    trustProxy: text('TRUST_PROXY'),
    logRequests: text('LOG_REQUESTS') === 'all',
    secrets: list('SECRET'),
    redisUrl: text('REDIS_URL'),
    redisCluster: list('REDIS_CLUSTER'),
    memcachedServers: list('MEMCACHED_SERVERS'),
  }
}

function toBaseUrl(text: string | undefined): URL | undefined {
  if (text === undefined) return undefined
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return new URL(text)
  throw new Error(`BASE_URL is the site's full address, such as https://example.com/blog, not "${text}".`)
}
