import { onTestFinished, vi } from 'vitest'
import { cached, createApp } from '../src/index.js'
import { recordingLogger, secret } from './support.js'

/** An app whose one page counts its renders. */
export function counting(options = {}, handler = (_, count) => `render ${count}`, appOptions = {}) {
  const logger = recordingLogger()
  const seen = { renders: 0 }
  const app = createApp({ secret, logger, ...appOptions })
  app.route('*', '/*', cached({ ttl: 60, ...options }), (c) => handler(c, ++seen.renders))
  const get = (path = '/', headers = {}) => app.request(path, { headers, ip: '192.0.2.1' })
  return { app, get, seen, logger }
}

/** Moves the clock, and leaves timers real. */
export function useClock() {
  vi.useFakeTimers({ toFake: ['Date'] })
  onTestFinished(() => void vi.useRealTimers())
  return (seconds: number) => vi.setSystemTime(Date.now() + seconds * 1000)
}

export const control = async (response: Response | Promise<Response>) =>
  (await response).headers.get('cache-control')
export const warnings = (logger) => logger.lines.filter((line) => line.startsWith('warn'))
