import { type HttpError, json, type Reply } from '@dispatchkit/dispatcher'
import type { SiteContext } from '../deps.js'
import { render } from './render.js'

const PAGES: Record<number, { heading: string; advice?: string }> = {
  403: { heading: 'Not allowed' },
  404: { heading: 'Page not found', advice: 'It may have been deleted, or the address may be mistyped.' },
  413: { heading: 'That was too large', advice: 'Go back, and try again with a smaller image or less text.' },
  500: { heading: 'Something went wrong', advice: 'The fault is ours, and it has been logged.' },
  503: { heading: 'Back in a moment' },
}

/** Every error: as JSON under /api, and elsewhere as a page of the site. */
export function errorPage(c: SiteContext, { status, message }: HttpError): Reply | Promise<Reply> {
  if (/^\/api(\/|$)/.test(c.path)) {
    // The API's clients expect a 501 for a method that it lacks.
    return status === 405
      ? json({ status: 501, error: 'Not Implemented' }, 501)
      : json({ status, error: message }, status)
  }
  const { heading = 'That did not work', advice = message } = PAGES[status] ?? {}
  return render(c, 'error', { status, heading, advice }, { status })
}
