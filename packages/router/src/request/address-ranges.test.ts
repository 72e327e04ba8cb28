import { seeded } from '@dispatchkit/test-support'
import proxyAddr from '@fastify/proxy-addr'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { compileRanges } from './address-ranges.js'

it.each([
  [
    'loopback',
    ['127.9.9.9', '::1', '::ffff:127.0.0.1', '::ffff:7f00:1'],
    ['128.0.0.1', '::2', 'localhost', ''],
  ],
  ['linklocal', ['169.254.1.1', 'fe80::1%eth0', 'FEBF::'], ['169.255.0.0', 'fec0::']],
  ['uniquelocal', ['10.1.1.1', '172.31.255.255', '192.168.0.1', 'fd00::1'], ['172.32.0.0', 'fe00::']],
  ['10.0.0.0/255.255.128.0', ['10.0.127.1'], ['10.0.128.1']],
  ['::ffff:10.0.0.0/104', ['10.2.3.4', '::ffff:10.2.3.4'], ['11.0.0.0']],
  ['::/1', ['::1', '7fff::'], ['10.0.0.1', '::ffff:10.0.0.1', '8000::']],
  ['127.1', ['127.0.0.1'], ['127.1.0.0']],
])('%s holds its addresses and no others', (range, inside, outside) => {
  expect([...inside, ...outside].filter(compileRanges([range]))).toEqual(inside)
})

it.each([
  '',
  'proxy',
  'a.b',
  '1.2.3.256',
  '10.0.0.0/0',
  '10.0.0.0/33',
  '::/129',
  '10.0.0.0/',
  '::1/255.0.0.0',
])('refuses %j', (range) => expect(() => compileRanges([range])).toThrow(TypeError))

it('agrees with proxy-addr', () => {
  // Few values, so that an address often falls in or next to the subnet.
  const parts = (values, length) =>
    fc.array(fc.constantFrom(...values), { minLength: length, maxLength: length })
  const v4 = parts([0, 1, 128, 255], 4).map((bytes) => bytes.join('.'))
  const v6 = parts(['0', '1', 'ffff'], 3).map(([a, b, c]) => `2001:${a}::${b}:${c}`)
  const subnet = (address, max) =>
    fc.tuple(address, fc.integer({ min: 1, max })).map((pair) => pair.join('/'))
  const mapped = v4.map((address) => `::ffff:${address}`)
  const range = fc.oneof(v4, v6, mapped, subnet(v4, 32), subnet(v6, 128))
  fc.assert(
    fc.property(fc.array(range, { maxLength: 4 }), fc.oneof(v4, v6, mapped), (ranges, address) => {
      expect(compileRanges(ranges)(address)).toBe(proxyAddr.compile(ranges)(address, 0))
    }),
    { ...seeded, numRuns: 2000 },
  )
})
