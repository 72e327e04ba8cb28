import { expect, it } from 'vitest'
import { createRouter } from '../src/index.js'

it('passes the route options of an extension to its chain, also from a group and through a mount', async () => {
  const inner = createRouter()
    .extend({ routeOptions: ['role'] })
    .resource('/a', (group) => group.get('/', { role: 'admin', name: 'a' }, () => 'a').get('/b', () => 'b'))
  const router = createRouter()
    .extend({ chain: (route) => ({ middleware: [], handler: () => [route.options] }) })
    .mount('/', inner)
  expect(await (await router.request('/a')).json()).toEqual([{ role: 'admin' }])
  expect(await (await router.request('/a/b')).json()).toEqual([null])
  expect(() => createRouter().get('/', { role: 'admin' }, () => 'a')).toThrow('no option "role"')
})
