// biome-ignore-all lint/suspicious/noTemplateCurlyInString: configuration files use that syntax
import { join } from 'node:path'
import { seeded, tempFolder } from '@dispatchkit/test-support'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { ConfigStore } from './config.js'

function load(name: string, content: string | Uint8Array, environment = {}) {
  return new ConfigStore(environment).load(join(tempFolder({ [name]: content }), name))
}

const expected = { title: 'Café € 表', open: true, mail: { host: 'smtp.test', secure: false } }
const clean = {
  'a.ini': 'title = Café € 表\nopen = yes\n\n[mail]\nhost = smtp.test\nsecure = off\n',
  'a.yml': 'title: Café € 表\nopen: true\nmail:\n  host: smtp.test\n  secure: false\n',
  'a.json': `${JSON.stringify(expected, null, 2)}\n`,
}
const savedAs = {
  'UTF-8': (text) => text,
  'UTF-8 with a BOM': (text) => `\uFEFF${text}`,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'no last line end': (text) => text.trimEnd(),
  'UTF-16 from Notepad': (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'UTF-16 with no BOM': (text) => Buffer.from(text, 'utf16le'),
}

describe.each(Object.entries(clean))('%s', (name, content) => {
  it.each(Object.entries(savedAs))('reads the same when saved as %s', (_, save) => {
    expect(load(name, save(content)).root.value).toEqual(expected)
  })

  it('names the line that is in a legacy code page', () => {
    const line = name === 'a.json' ? 2 : 1
    expect(() => load(name, Buffer.from(content, 'latin1'))).toThrow(
      `${name}:${line}: this line is neither UTF-8`,
    )
  })

  it('may be empty, or have its ending in upper case', () => {
    expect(load(name, '\n').root.value).toEqual({})
    expect(load(name.toUpperCase(), content).root.value).toEqual(expected)
  })
})

describe('INI', () => {
  it.each([
    ['a = On', true],
    ['a = TRUE', true],
    ['a = No', false],
    ['a = "no"', 'no'],
    ['a = 1', '1'],
    ['a =', ''],
    ['  a\t=\tb  ', 'b'],
    ['"a" = b', 'b'],
    ['a = b ; why', 'b'],
    ['a = ; why', ''],
    ['a = "b ; c" # why', 'b ; c'],
    ['a = \'say "b"\'', 'say "b"'],
    ['a = "say \\"b\\""', 'say "b"'],
    ['a = #fff', '#fff'],
    ['a = http://x/?b=c;d#e', 'http://x/?b=c;d#e'],
    ['a = "C:\\new\\table"', 'C:\\new\\table'],
    ["a = it's", "it's"],
    ['a[] = x\na[] = y', ['x', 'y']],
    ['a[b.c] = x', { 'b.c': 'x' }],
    ['; why\n# why\n[ a.b ] ; why\nc.d = e', { b: { c: { d: 'e' } } }],
  ])('reads %j', (content, value) => {
    expect(load('a.ini', content).get('a')).toEqual(value)
  })
})

it.each([
  ['a.ini', 'a = 1\n\nb: 2', 'a.ini:3: expected "name = value"'],
  ['a.ini', 'a = 1\n[b', 'a.ini:2: a section is written as [name]'],
  ['a.ini', 'a = 1\nb = "open', 'a.ini:2: a quoted value must end'],
  ['a.ini', 'a = “b”', 'a.ini:1: this value starts with a curly quote'],
  ['a.ini', `a = 1\n${'b.'.repeat(32)}c = 2`, 'a.ini:2: a name may have at most 32 parts'],
  ['a.yml', 'a:\n\tb: 1', 'a.yml:2: Tabs are not allowed'],
  ['a.yml', 'a: 1\na: 2', 'a.yml:2: Map keys must be unique'],
  ['a.yml', 'a: 1\nb: *c', 'a.yml:2: *c names no anchor'],
  ['a.yml', 'a: &x\n  b: *x', 'a.yml:2: *x holds itself'],
  ['a.yml', 'a: 1\nb: !php/const X', 'a.yml:2: Unresolved tag'],
  ['a.yml', 'a: 1\n---\nb: 2', 'a.yml:2: a second YAML document'],
  ['a.yml', 'a:\u00A01\nb: 2', 'no-break spaces'],
  ['a.yml', '```yaml\na: 1\n```', 'a.yml:1: this is a Markdown code fence'],
  ['a.json', '{\n"a": NaN }', 'a.json:2: not valid JSON: it has no NaN or Infinity'],
  ['a.yml', 'a: { b: ${B} }', 'put a value that has a variable in quotes'],
  ['a.yml', 'a: [x, ${B}]', 'put a value that has a variable in quotes'],
  ['a.ini', 'a = ${GONE:-${LOST}}', 'a.ini:1: the environment variable LOST is not set'],
  ['a.yml', '- a', 'a.yml:1: expected names and values'],
  ['a.yml', 'a:\n  b: x${GONE}', 'a.yml:2: the environment variable GONE is not set'],
  ['a.json', '{\n"a": 1,\n}', 'a.json:3: not valid JSON: remove the comma'],
  ['a.json', '{\n// why\n"a": 1}', 'a.json:2: not valid JSON: it cannot hold comments'],
  ['a.json', '{\n"a": true,\n"b": \'x\'}', 'a.json:3: not valid JSON: text goes in straight double quotes'],
  ['a.json', '{\n"a": "\\u00e9",\n"b": yes\n}', 'a.json:3: not valid JSON: "y" is not expected'],
  ['a.json', '{\n"a": 1', 'a.json:2: not valid JSON: the file ends too early'],
  ['a.json', '{\n"a": 1,\n"b": "${GONE}"}', 'a.json:3: the environment variable GONE'],
  ['a.toml', 'a = 1', 'a.toml: the name must end in one of .yml, .yaml, .json, .ini'],
])('%s holding %j fails with file, line and cause', (name, content, message) => {
  expect(() => load(name, content)).toThrow(message)
})

it('reads YAML that is indented with no-break spaces, and keeps those in text', () => {
  expect(load('a.yml', 'a:\n\u00A0 b: x\u00A0y\n\u00A0\u00A0c: 1').get('a')).toEqual({ b: 'x\u00A0y', c: 1 })
  expect(load('a.yml', 'a:\n\u00A0\u00A0- x').get('a')).toEqual(['x'])
  expect(load('a.yml', 'a: |\n  \u00A0x\n').get('a')).toBe('\u00A0x\n')
})

it('says that a file is missing', () => {
  expect(() => new ConfigStore().load('/nowhere/a.ini')).toThrow('/nowhere/a.ini: there is no such file')
})

it('fills variables in as text, whatever they hold', () => {
  const content = 'a: ${A}\nb: ${B:-two}\nc: $${A}\nd: ["${EMPTY:-x}", "${EMPTY}"]'
  const config = load('a.yml', content, { A: '"x": [${B}] $&', EMPTY: '' })
  expect(config.root.value).toEqual({ a: '"x": [${B}] $&', b: 'two', c: '${A}', d: ['x', ''] })
})

it.each([
  ['${A:-${GONE}}', 'a'],
  ['${GONE:-${A}}', 'a'],
  ['<${GONE:-${LOST:-x${A}}y}>${A}', '<xay>a'],
  ['${GONE:-$${A}}', '${A}'],
  ['$${A:-${A}}', '${A:-${A}}'],
  ['${GONE:-${}', '${'],
  ['${A} ${A:-open', 'a ${A:-open'],
])('reads the fallback in %s', (written, value) => {
  expect(load('a.ini', `a = ${written}`, { A: 'a' }).get('a')).toBe(value)
})

it('merges sections in order, and replaces lists', () => {
  const folder = tempFolder({ 'a.ini': '[m]\na = 1\nb = 1\nl[] = 1', 'b.yml': 'm: { b: 2, l: [2] }' })
  const config = new ConfigStore().include([join(folder, 'a.ini'), join(folder, 'b.yml'), { 'm.c': 3 }])
  expect(config.get('m')).toEqual({ a: '1', b: 2, c: 3, l: [2] })
})

it('finds a key in another letter case, and gives the fallback for an empty one', () => {
  const config = load('a.yml', 'Mail: { HOST: a, host: b, Port: 1, user: }')
  expect(['mail.host', 'mail.HOST', 'mail.port', 'mail.user'].map((key) => config.get(key, 0))).toEqual([
    'b',
    'a',
    1,
    0,
  ])
})

it('gets, sets and resets', () => {
  const config = new ConfigStore().set('a.b', 0).set({ hosts: { 'example.com': false } })
  expect([config.get('a.b', 5), config.get('a.c', 5), config.get('constructor')]).toEqual([0, 5, undefined])
  expect(config.get('hosts')).toEqual({ 'example.com': false })
  expect(config.reset().get('a')).toBeUndefined()
})

it.each([
  ['a.ini', '[__proto__]\npolluted = 1\n[constructor.prototype]\npolluted = 1'],
  ['a.yml', '__proto__: { polluted: "1" }'],
  ['a.json', '{ "__proto__.polluted": "1" }'],
])('keeps __proto__ in %s as data', (name, content) => {
  expect(load(name, content).get('__proto__.polluted')).toBe('1')
  expect('polluted' in {}).toBe(false)
})

it('reads any text, or refuses it with its own error', () => {
  const pieces = fc.constantFrom(...'[]{}"\'=:;#.,-&*!\\ \n\ta1', '${', '[]', 'yes')
  fc.assert(
    fc.property(fc.constantFrom(...Object.keys(clean)), fc.string({ unit: pieces }), (name, content) => {
      try {
        load(name, content)
      } catch (error) {
        expect(error).toMatchObject({ code: 'INVALID_CONFIG', message: expect.stringContaining(name) })
      }
    }),
    { ...seeded, numRuns: 500 },
  )
})

it('merges keys that differ in letter case, and changes one item of a list', () => {
  const config = new ConfigStore().include([{ Mail: { host: 'a' }, list: [1, 2] }, { mail: { port: 1 } }])
  expect([config.get('mail'), config.set('list.0', 5).get('list')]).toEqual([{ host: 'a', port: 1 }, [5, 2]])
  config.set('a-b', 1).set('a_b', 2).set('A-B', 3)
  expect(config.root.at('ab').value).toBe(3)
})
