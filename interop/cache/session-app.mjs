import express from 'express'

/** An app behind the session middleware. `/slow` waits, with its session loaded, until `/release` is asked for. */
export function sessionApp(sessions) {
  const held = []
  const app = express()
  app.get('/held', (_req, res) => res.send(String(held.length)))
  app.get('/release', (_req, res) => res.json(held.splice(0).map((resume) => resume())))
  app.use(sessions)
  app.get('/set', (req, res) => {
    const { maxAge, ...values } = req.query
    Object.assign(req.session, values)
    if (maxAge) req.session.cookie.maxAge = Number(maxAge)
    res.end()
  })
  app.get('/show', (req, res) => res.json({ ...req.session, cookie: undefined }))
  app.get('/slow', async (req, res) => {
    await new Promise((resume) => held.push(resume))
    Object.assign(req.session, req.query)
    res.end()
  })
  for (const method of ['destroy', 'regenerate', 'save']) {
    app.get(`/${method}`, (req, res, next) =>
      req.session[method]((error) => (error ? next(error) : res.end())),
    )
  }
  return app.use((error, _req, res, _next) => res.status(500).end(error.code))
}
