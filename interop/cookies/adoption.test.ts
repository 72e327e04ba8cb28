import { join } from 'node:path'
import { createCache, memory } from '@dispatchkit/cache'
import { createSessions } from '@dispatchkit/cookies/session'
import { createApp } from '@dispatchkit/dispatcher'
import { tempFolder } from '@dispatchkit/test-support'
import cookieSession from 'cookie-session'
import express from 'express'
import { getIronSession } from 'iron-session'
import { describe, expect, it, vi } from 'vitest'
import { blocks, listen, SCRATCH, secret, visitor } from './support.js'

const oldKey = 'the key of the old library, long enough too'
vi.stubEnv('COOKIE_SECRET', secret).stubEnv('IRON_PASSWORD', oldKey).stubEnv('OLD_KEY', oldKey)
const user = { name: 'Żaneta +/=?>', roles: ['admin'] }

const OLD_APPS = {
  'iron-session': async (req, res) => {
    const session = await getIronSession(req, res, { password: oldKey, cookieName: 'myapp_session' })
    await Object.assign(session, { user }).save()
    res.end()
  },
  'cookie-session': express().use(cookieSession({ keys: [oldKey] }), (req, res) => {
    req.session.user = user
    res.end()
  }),
}

function expressApp(sessions) {
  return express()
    .use(sessions.middleware())
    .get('/', (req, res) => res.json({ user: req.session.get('user') }))
    .post('/logout', (req, res) => req.session.destroy().then(() => res.end()))
}

function dispatcherApp(session) {
  const logger = { debug() {}, info() {}, warn() {}, error() {} }
  return createApp({ secret, session, logger })
    .get('/', async (c) => ({ user: (await c.session()).get('user') }))
    .post('/logout', async (c) => (await c.session()).destroy().then(() => null)).handler
}

const NEW_APPS = {
  'Express, in a cookie': ({ sessions }) => expressApp(sessions),
  'Express, in a store': ({ adopt }) =>
    expressApp(createSessions({ secret, adopt, store: createCache(memory()) })),
  'the dispatcher, in a cookie': ({ adopt }) => dispatcherApp({ adopt }),
  'the dispatcher, in a store': ({ adopt }) => dispatcherApp({ adopt, store: true }),
}

describe.each(Object.keys(OLD_APPS))('from %s', (library) => {
  describe.each(Object.keys(NEW_APPS))('to %s', (target) => {
    async function signInAndDeploy() {
      const [code] = blocks('docs/cookie-recipes.md', `Moving from ${library}`)
      const recipe = await import(join(tempFolder({ 'recipe.mjs': code }, SCRATCH), 'recipe.mjs'))
      const ada = visitor()
      await ada.send(await listen(OLD_APPS[library]))
      const url = await listen(NEW_APPS[target](recipe))
      const userOf = async (client) => JSON.parse(await client.text(url)).user
      return { ada, url, userOf, oldCookies: [...ada.jar] }
    }

    it('a visitor stays signed in, until they log out', async () => {
      const { ada, url, userOf, oldCookies } = await signInAndDeploy()
      expect([await userOf(ada), await userOf(visitor())]).toEqual([user, undefined])
      expect(await userOf(visitor(new Map([['session', ada.jar.get('session')]])))).toEqual(user)

      await ada.send(`${url}/logout`, { method: 'POST' })
      for (const [name, value] of oldCookies) ada.jar.set(name, value)
      expect(await userOf(ada)).toBeUndefined()
      expect(await userOf(visitor(new Map(oldCookies)))).toEqual(target.endsWith('store') ? undefined : user)
    })

    it('a damaged cookie signs nobody in, and is no error', async () => {
      const { userOf, oldCookies } = await signInAndDeploy()
      const [[name, value], ...rest] = oldCookies
      for (const damaged of [
        value.slice(0, -9),
        value.slice(1),
        `${value.slice(0, 20)}AA${value.slice(20)}`,
      ]) {
        expect(await userOf(visitor(new Map([[name, damaged], ...rest])))).toBeUndefined()
      }
    })
  })
})
