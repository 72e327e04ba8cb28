import { type Context, HttpError, type Reply } from '@dispatchkit/router'
import type { Charset } from '../config/charset.js'
import type { LiveSettings } from '../config/settings.js'
import type { AppComponents } from './components.js'

const UTF8_TEXT = /^(text\/[^;]+);\s*charset=utf-8$/i

/**
 * Adds the hooks that enforce the settings which may change while the app runs.
 * Returns a function to call after each change.
 */
export function installRuntimeSettings(components: AppComponents): () => void {
  const { router } = components
  // Always the first hook, even while no setting needs it: guards must see the path that it rewrites.
  router.before((c) => enforceSettings(c, components.settings))

  let transcodes = false
  return () => {
    if (transcodes || !components.settings.charset) return
    transcodes = true
    // In a reply listener, so that after hooks and events still see text.
    router.after((c) => c.onReply((reply) => transcode(reply, components.settings.charset)))
  }
}

function enforceSettings(c: Context, { disabled, methods, useRewrite }: LiveSettings): void {
  if (disabled) throw new HttpError(disabled.status, disabled.message, { code: 'DISABLED' })
  if (methods && !methods.includes(c.method)) {
    throw new HttpError(405, undefined, { headers: { allow: methods.join(', ') } })
  }
  const service = useRewrite || c.path !== '/' ? null : c.query.get('service')
  if (service) c.rewrite(`/${service.split('/').map(encodeURIComponent).join('/')}`)
}

/** Text that the charset cannot hold stays UTF-8, and says so, rather than lose characters. */
function transcode(reply: Reply, charset: Charset | undefined): void {
  const type = UTF8_TEXT.exec(reply.headers.get('content-type') ?? '')?.[1]
  if (charset === undefined || type === undefined || typeof reply.body !== 'string') return
  const bytes = charset.encode(reply.body)
  if (bytes === undefined) return
  reply.body = bytes
  reply.headers.set('content-type', `${type}; charset=${charset.name}`)
}
