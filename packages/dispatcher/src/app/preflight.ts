/** What a form, a beacon, a link's ping or a browser's own report can send without a CORS preflight. */
const SIMPLE_TYPE =
  /^(?:text\/(?:plain|ping)|multipart\/form-data|application\/(?:x-www-form-urlencoded|ocsp-request|.*report.*))$/
const MEDIA_TYPE = /^[\w.+-]+\/[\w.+-]+$/
/** Browsers attach credentials of these schemes by themselves. */
const AMBIENT_AUTH = /^(?:basic|digest|negotiate|ntlm)\b/i

/** Whether a browser sends this write to another origin only after a CORS preflight has allowed it. */
export function needsPreflight(method: string, header: (name: string) => string | undefined): boolean {
  const authorization = header('authorization')
  if (authorization && !AMBIENT_AUTH.test(authorization)) return true
  const type = header('content-type')?.split(';')[0]?.trim().toLowerCase()
  // With a body, the method proves nothing: a form's _method field may have set it.
  if (type === undefined) return method !== 'POST'
  return MEDIA_TYPE.test(type) && !SIMPLE_TYPE.test(type)
}
