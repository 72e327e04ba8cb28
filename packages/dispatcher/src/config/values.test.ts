// biome-ignore-all lint/suspicious/noTemplateCurlyInString: configuration files use that syntax
import { join } from 'node:path'
import { describeWith, startMemcached, startRedis, tempFolder } from '@dispatchkit/test-support'
import { describe, expect, it, onTestFinished } from 'vitest'
import { recordingLogger } from '../../test/support.js'
import { createApp } from '../index.js'
import { cacheFrom } from './cache.js'
import { ConfigStore } from './config.js'

const saved = (name, content) => join(tempFolder({ [name]: content }), name)
const load = (name, content, environment = {}) => new ConfigStore(environment).load(saved(name, content))

describe('a name that begins another', () => {
  it.each([
    ['a.ini', 'blog.title = x\nblog.title.format = y'],
    ['a.ini', 'blog.title.format = y\nblog.title = x'],
    ['a.ini', '[blog.title]\nformat = y\n[blog]\ntitle = x'],
    ['a.ini', 'blog = on\n[blog]\ntitle = x\ntitle[format] = y'],
    ['a.yml', 'blog.title.format: y\nblog: { title: x }'],
    ['a.json', '{ "blog.title": "x", "blog.title.format": "y" }'],
  ])('is read beside it in %s: %j', (name, content) => {
    const config = load(name, content)
    const both = () => [config.get('blog.title'), config.get('Blog.Title.Format')]
    expect(both()).toEqual(['x', 'y'])
    config.set('blog.title.format', 'z')
    expect(both()).toEqual(['x', 'z'])
    config.set('blog.title', 'w')
    expect(both()).toEqual(['w', 'z'])
  })

  it('does not keep a later source from replacing a section with a value, or a value with a section', () => {
    const config = new ConfigStore().set({ a: { b: 1 }, c: false }).set({ a: false, 'c.d': 2 })
    expect(config.root.value).toEqual({ a: false, c: { d: 2 } })
  })

  it('switches a section of the dispatcher on or off', () => {
    const cache = (flag) => load('a.ini', `cache = ${flag}\ncache.prefix = mine`).root.at('cache').value
    expect([cache('on'), cache('off')]).toEqual([{ prefix: 'mine' }, false])
  })
})

describe('a number', () => {
  it.each(['1.10', '007123', '1e3', '0x1F', '+12', '.5', '.inf', '12345678901234567890123'])(
    'keeps the spelling %s where a setting is text',
    (spelling) => {
      const { root } = load('a.yml', `base: &base { v: ${spelling} }\na.b: { <<: *base, l: [${spelling}] }`)
      const section = root.at('a').at('b')
      expect([section.at('v').text(), section.at('l').list()]).toEqual([spelling, [spelling]])
    },
  )

  it('keeps its spelling in JSON, until code replaces it', () => {
    const config = load('a.json', '{ "s": "\\"1.0", "v": 1.10 }')
    expect([config.get('v'), config.root.at('v').text()]).toEqual([1.1, '1.10'])
    expect(config.set('v', 2).root.at('v').text()).toBe('2')
  })

  it('is text in YAML where it is a key, or would lose digits', () => {
    const config = load(
      'a.yml',
      'a: { pin: 007123, id: 9007199254740993, price: 1.10, n: 0, 1.10: x }\nb: 08',
    )
    expect(config.get('a')).toEqual({ pin: '007123', id: '9007199254740993', price: 1.1, n: 0, '1.10': 'x' })
    expect(config.root.at('b').integer()).toBe(8)
  })
})

describeWith(['redis-server', 'memcached'], "PHP's defaults in a cache section", () => {
  it.each([
    [
      startRedis,
      'a.yml',
      'type: PhpRedis, server: 127.0.0.1, port: PORT, timeout: 0, weight: 0, password: null',
    ],
    [startRedis, 'a.yml', 'type: Redis, url: "${URL:-}", port: PORT, db: "", password: "${PASSWORD}"'],
    [
      startRedis,
      'a.yml',
      'type: Redis, port: PORT, cluster: "${NODES:-}", sentinels: "${PASSWORD}", name: ""',
    ],
    [startMemcached, 'a.yml', 'type: Memcached, port: PORT, servers: "${SERVERS:-}"'],
    [startRedis, 'a.ini', 'type = PhpRedis\nserver =\nport = PORT\ntimeout =\nweight =\npassword = null'],
    [
      startMemcached,
      'a.yml',
      'type: Memcached, port: PORT, weight: 0, persistent_id: ~, username: ~, password: ~',
    ],
    [startMemcached, 'a.yml', 'type: Memcached, servers: [{ server: 127.0.0.1, port: PORT, weight: 0 }]'],
  ])('reach the server (%#)', async (start, name, provider) => {
    const server = await start()
    onTestFinished(server.stop)
    const content =
      name === 'a.ini'
        ? `[cache]\nttl = 0\n[cache.providers.main]\n${provider}`
        : `cache: { ttl: 0, providers: [{ ${provider} }] }`
    const { root } = load(name, content.replace('PORT', server.port), { PASSWORD: 'null' })
    const [writer, reader] = [0, 1].map(() => cacheFrom(root.at('cache'), recordingLogger()))
    onTestFinished(() => Promise.all([writer.close(), reader.close()]))
    await writer.set('a', 1)
    expect(await reader.get('a')).toBe(1)
  })
})

it('has no bus if its URL is empty', () => {
  const { root } = load('a.yml', 'cache:\n  bus: ${BUS_URL:-}')
  expect(cacheFrom(root.at('cache'), recordingLogger()).provider.name).toBe('memory')
})

it('takes only a variable\'s "null" for no value', () => {
  const { root } = load('a.yml', 'a: ${A}\nb: "null"', { A: 'null' })
  expect([root.at('a').isNullVariable, root.at('b').isNullVariable]).toEqual([true, false])
})

it('reads dispatch.url and dispatch.router in createApp, and warns when they come later', async () => {
  const file = saved('a.ini', 'dispatch.url = /my\ndispatch.router = index.php')
  const logger = recordingLogger()
  const early = createApp({ config: file }).get('/a', () => 'a')
  const late = createApp({ logger }).get('/a', () => 'a')
  late.config.load(file)
  expect((await early.request('/my/index.php/a')).status).toBe(200)
  expect((await late.request('/my/index.php/a')).status).toBe(404)
  expect(logger.lines).toEqual([expect.stringMatching(/^warn: .*url, router.*createApp\(\{ config \}\)/)])
})
