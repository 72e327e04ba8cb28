import { createRouter } from '@dispatchkit/router'
import { expect, it } from 'vitest'
import { chooseExport, evaluateExport, flattenExports } from './entry-exports.js'

const [app, other] = [createRouter(), createRouter()]

it.each([
  ['a default export', { default: app, app: other }],
  ['"app", among others', { admin: other, app }],
  ['an app ahead of a function', { default: () => other, router: app }],
  ['an app by any name, or by two', { shop: app, store: app, buildApp: () => other }],
  ['a promise', { default: Promise.resolve(app) }],
  ['an async function', { default: async () => app }],
  ['a factory', { createUser: () => other, createAdminRouter: () => app }],
  ['an app beside a default for Bun', { app, default: { fetch: app.fetch } }],
  ['the default of compiled CommonJS', { default: { __esModule: true, default: app } }],
])('chooses %s', async (_, given) => {
  const exports = flattenExports(given)
  expect(await evaluateExport('app.js', exports, chooseExport('app.js', exports))).toBe(app)
})

it('chooses neither a group nor a function by another name', () => {
  expect(chooseExport('app.js', { default: app.derive(() => {}), migrate: () => app })).toBeUndefined()
})

it('does not guess between two factories', () => {
  expect(() => chooseExport('app.js', { buildApp() {}, makeServer() {} })).toThrow('buildApp, makeServer')
})
