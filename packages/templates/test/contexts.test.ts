import { createContext, runInContext, runInNewContext } from 'node:vm'
import { seeded } from '@dispatchkit/test-support'
import fc from 'fast-check'
import { parse } from 'parse5'
import { describe, expect, it } from 'vitest'
import { createViews, TemplateError } from '../src/index.js'
import { values } from './properties.js'
import { compile } from './support.js'

const BASE = 'https://site.example/folder/'

function nodesOf(node) {
  return [node, ...((node.content ?? node).childNodes ?? []).flatMap(nodesOf)]
}

/** Elements, attribute names and comments: everything but the text. */
function shapeOf(node) {
  const children = (node.childNodes ?? []).filter((child) => child.nodeName !== '#text')
  return [node.nodeName, node.attrs?.map(({ name }) => name), children.map(shapeOf)]
}

/** Renders with the value, checks the shape, and gives what a parser reads where the value landed. */
function reader(source) {
  const page = compile(
    `<!doctype html><body>${source.replace('X', '<?= x ?>').replace('Y', '<?= y ?>')}<hr id=end>`,
  )
  const harmless = parse(page({ x: 'harmless', y: '' }))
  const pieces = (tree) =>
    nodesOf(tree)
      .filter((node) => node.nodeName !== '#text')
      .flatMap((node) => [
        ...(node.attrs ?? []).map(({ value }) => value),
        node.data ?? (node.childNodes ?? []).map((child) => child.value ?? '').join(''),
      ])
  const index = pieces(harmless).findIndex((piece) => piece.includes('armless'))
  expect(index).not.toBe(-1)
  return (x, y = '') => {
    const tree = parse(page({ x, y }))
    expect(shapeOf(tree)).toEqual(shapeOf(harmless))
    return pieces(tree)[index]
  }
}

function holds(sources, check) {
  it.each(sources)('%s', (source) => {
    const read = reader(source)
    fc.assert(
      fc.property(values, (value) => {
        check(read(value), value)
      }),
      { ...seeded, numRuns: 400 },
    )
  })
}

/** HTML cannot hold a NUL in any form. */
const withoutNul = (value) => value.replaceAll('\0', '\uFFFD')

function protocolOf(url) {
  return URL.canParse(url, BASE) ? new URL(url, BASE).protocol : 'https:'
}

function decodeCss(text) {
  return text.replace(/\\([\da-f]+) /g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)))
}

describe('text reads back unchanged', () => {
  holds(
    [
      '<p>X</p>',
      '<pre>X</pre>',
      '<textarea>X</textarea>',
      '<title>X</title>',
      '<svg><title>X</title></svg>',
      '<p title="X" id=a></p>',
      "<p title='X' id=a></p>",
      '<p title=X id=a></p>',
      '<p title=XY id=a></p>',
      '<p <?= attrs({ title: x }) ?> id=a></p>',
    ],
    (read, value) => expect(read).toBe(withoutNul(value)),
  )
  holds(['<!--X-->', '<!-- X> -->'], (read, value) => {
    const decoded = parse(`<p title="${read}">`).childNodes[0].childNodes[1].childNodes[0].attrs[0].value
    expect(decoded).toContain(withoutNul(value))
  })
})

describe('a script reads the value back', () => {
  holds(
    [
      '<script>X</script>',
      '<script type="application/json">X</script>',
      '<svg><script>X</script></svg>',
      '<p onclick="X"></p>',
      '<p onclick=X></p>',
      "<p x-data='X'></p>",
      '<p <?= attrs({ onclick: x }) ?>></p>',
    ],
    (read, value) => expect(JSON.parse(read)).toBe(value),
  )
  holds([`<script>/* ' */ const a = /"/, b = \`\${1 / 2}\`; X</script>`], (read, value) =>
    expect(runInNewContext(read)).toBe(value),
  )
})

describe('a string in a script holds the value', () => {
  const context = createContext()
  holds(
    [
      "<script>'X'</script>",
      '<script>"X"</script>',
      '<script>`X`</script>',
      '<script>`$X`.slice(1)</script>',
      "<script>`\u0024{'X'}`</script>",
      "<script><!--\n'X>'.slice(0, -1)\n//--></script>",
      "<svg><script>'X'</script></svg>",
      "<svg><script><![CDATA['X']]></script></svg>",
      "<noscript></noscript><script type=module>'X'</script>",
      `<p onclick="'X'"></p>`,
      `<p onclick='"X"'></p>`,
      '<p onclick="&quot;X&quot;"></p>',
      `<p onclick="'&YX;'.slice(1, -1)"></p>`,
      '<p onclick=&#39;X&#39;></p>',
      '<p :title="`X`"></p>',
    ],
    (read, value) => expect(runInContext(read, context)).toBe(value),
  )
  holds(
    ['<script type="application/ld+json">{"a": "X"}</script>', `<p hx-vals='{"a": "X"}'></p>`],
    (read, value) => expect(JSON.parse(read)).toEqual({ a: value }),
  )
})

describe('a CSS value stays in its declaration', () => {
  holds(['<style>p{font-family:X}</style>', '<p style="font-family:X}"></p>'], (read, value) => {
    const printed = read.slice(read.indexOf(':') + 1, -1)
    expect(printed.replace(/"[\p{L}\P{ASCII}\w ,.+-]*"|'[\p{L}\P{ASCII}\w ,.+-]*'/gu, ' ')).not.toMatch(
      /[;:{}"'<>!@\n\r\f]|url\(|\/\*/i,
    )
    expect(decodeCss(printed)).toBe(value)
  })
  holds(['<style>p{content:"X"}</style>'], (read, value) => {
    expect(read.slice(11, -2)).not.toMatch(/["\n\r\f]/)
    expect(decodeCss(read.slice(11, -2))).toBe(value)
  })
})

describe('CSS reads the value back, and finds nothing that could end it', () => {
  holds(['<style>X</style>', '<p style="X"></p>', '<p style=X></p>'], (read, value) => {
    expect(read).not.toMatch(/[;:{}"'<>!@\n\r\f]|url\(|\/\*/i)
    expect(decodeCss(read)).toBe(value)
  })
})

describe('a URL keeps its scheme and its host', () => {
  holds(
    ['<a href="X"></a>', '<a href=X></a>', '<form action="X"></form>', '<a <?= attrs({ href: x }) ?>></a>'],
    (read, value) => {
      const isSafe = /^(?:https?|mailto|tel):$/.test(protocolOf(value))
      if (URL.canParse(value, BASE)) expect(read).toBe(isSafe ? withoutNul(value) : 'about:invalid')
      expect(protocolOf(read)).toMatch(/^(?:https?|mailto|tel|about):$/)
    },
  )
  holds(['<script src="X"></script>', '<link rel=stylesheet href=X>'], (read, value) => {
    if (read === 'about:invalid') return
    expect(read).toBe(withoutNul(value))
    expect(new URL(read, BASE).host).toBe('site.example')
  })
  holds(['<a href="/X"></a>', '<a href="/X/a.example"></a>', '<a href="a/X"></a>'], (read, value) => {
    expect(new URL(read, BASE)).toMatchObject({ host: 'site.example', search: '', hash: '' })
    expect(decodeURIComponent(read)).toContain(value.toWellFormed())
  })
  holds(['<a href="/?q=X&amp;a=b"></a>', '<img srcset="/?q=X&amp;a=b">'], (read, value) =>
    expect(Object.fromEntries(new URL(read, BASE).searchParams)).toEqual({ q: value.toWellFormed(), a: 'b' }),
  )

  holds(['<img src="X">', '<video poster="X"></video>'], (read) =>
    expect(URL.canParse(read, BASE) ? new URL(read, BASE).href : 'about:').toMatch(
      /^(?:(?:https?|mailto|tel|about|cid):|data:image\/)/i,
    ),
  )
  holds(
    [
      '<a href="/?q=<?= encodeURIComponent(x.toWellFormed()) ?>"></a>',
      '<a href="Y/?<?= new URLSearchParams({ q: x }) ?>"></a>',
    ],
    (read, value) => expect([...new URL(read, BASE).searchParams]).toEqual([['q', value.toWellFormed()]]),
  )

  it('after a host, and with an origin that is allowed', () => {
    const views = createViews({ allow: { origins: ['https://cdn.example'] }, onWarning() {} })
    const page = views.compile(
      '<embed src="https://cdn.example<?= x ?>"><embed src="<?= "https://cdn.example" + x ?>">',
    )
    fc.assert(
      fc.property(values, fc.constantFrom('', '/', '/a?'), (value, start) => {
        const urls = nodesOf(parse(page({ x: start + value }))).flatMap((node) => node.attrs ?? [])
        expect(urls).toHaveLength(2)
        for (const { value: url } of urls)
          if (url !== 'about:invalid') expect(new URL(url).origin).toBe('https://cdn.example')
      }),
      { ...seeded, numRuns: 400 },
    )
  })

  it('whether it is printed whole or in two', () => {
    const read = reader('<a href="XY"></a>')
    const whole = reader('<a href="X"></a>')
    fc.assert(
      fc.property(values, values, (x, y) => read(x, y) === whole(x + y)),
      { ...seeded, numRuns: 1000 },
    )
  })
})

it('keeps the shape of any markup that compiles, however odd', () => {
  const markup = fc.constantFrom(
    ...[
      '<p',
      '<a',
      ' title',
      ' href',
      ' onclick',
      '=',
      '="',
      '"',
      "'",
      ' ',
      '>',
      '>',
      '/>',
      '</p>',
      '<',
      'a',
      '\n',
    ],
    ...['<script>', '</script>', '<style>', '</style>', '<title>', '</title>', '<textarea>', '</textarea>'],
    ...[
      '<svg>',
      '</svg>',
      '<!--',
      '-->',
      '<!',
      '<noscript>',
      '</noscript>',
      '<math>',
      '<![CDATA[',
      ']]>',
      '<?= x ?>',
      '<?= x ?>',
      '<?= x ?>',
    ],
  )
  let compiled = 0
  fc.assert(
    fc.property(fc.array(markup, { minLength: 3, maxLength: 12 }), values, (pieces, x) => {
      let page: ReturnType<typeof compile>
      try {
        page = compile(`<body>${pieces.join('')}`)
      } catch (error) {
        if (error instanceof TemplateError && error.code === 'TEMPLATE_CONTEXT') return
        throw error
      }
      compiled++
      for (const scriptingEnabled of [true, false]) {
        const shapeWith = (value) => shapeOf(parse(page({ x: value }), { scriptingEnabled }))
        expect(shapeWith(`a${x}`)).toEqual(shapeWith('a'))
      }
    }),
    { ...seeded, numRuns: Number(process.env.RUNS ?? 6000) },
  )
  expect(compiled).toBeGreaterThan(1000)
})
