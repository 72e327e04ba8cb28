import { runInNewContext } from 'node:vm'
import { seeded } from '@dispatchkit/test-support'
import { parse } from 'acorn'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { raw, TemplateError } from '../src/index.js'
import { compile, errorOf, expand, render, viewsOf } from './support.js'

const run = (script, x) => runInNewContext(render(expand(`<script>${script}</script>`), { x }).slice(8, -9))

describe('a print in a JavaScript string', () => {
  it.each([
    ['UA-12345-6', 'UA-12345-6'],
    ['Żółć 😀, a.b@c', 'Żółć 😀, a.b@c'],
    ["it's </script>", 'it\\u0027s \\u003c\\u002fscript\\u003e'],
    [raw("' + a + '"), "' + a + '"],
  ])('writes %j as %s', (x, expected) => {
    expect(render(expand("<script>f('X')</script>"), { x })).toBe(`<script>f('${expected}')</script>`)
  })

  it('prints numbers and booleans as words, and nothing for no value', () => {
    expect([-1, true, false, null, undefined].map((x) => run("'X'", x))).toEqual([
      '-1',
      'true',
      'false',
      '',
      '',
    ])
    expect(run("'a-X'", -1)).toBe('a--1')
    expect(run("'<?= x && 'on' ?>'", false)).toBe('')
  })

  it('takes JSON text and the markup of a partial', () => {
    expect(run("JSON.parse('<?= JSON.stringify(x) ?>')", { a: '\'"\n' })).toEqual({ a: '\'"\n' })
    const html = viewsOf({ _p: '<b><?= 1 ?>&amp;</b>' }).renderString(
      "<script>'<?= partial('p') ?>'</script>",
    )
    expect(runInNewContext(html.slice(8, -9))).toBe('<b>1&amp;</b>')
  })

  it.each([
    "var a = 4, b = a\n / 2\n'X'",
    "if (1) {} /a/.test(1)\n'X'",
    "var a = { in: 4 }; a.in / 2; 'X'",
    "class A { #in = 4; f() { return this.#in / 2 } }; 'X'",
    "<!--\n'X'\n//-->",
    "'\\\\'; '\\\nX'",
    "'<?js if (x) { ?>X<?js } else { ?>-<?js } ?>'",
  ])('is followed through %j', (script) => {
    expect(run(script, '\'"`')).toBe('\'"`')
  })

  it.each([
    ["<script>'\\X'</script>", 'backslash'],
    ["<script>'\\u00X'</script>", 'backslash'],
    ["<script>'\\u{X}'</script>", 'backslash'],
    ['<b onclick="f(\'&#92;X\')">', 'backslash'],
    ["<script>'<X'</script>", 'could end <script>'],
    ["<script>'</scrX'</script>", 'could end <script>'],
    ['<script>String.raw`X`</script>', 'tagged template'],
    ['<script>html`\u0024{a}X`</script>', 'tagged template'],
    ["<script>a = {} / 2; b = '/'; X // '\n</script>", 'may or may not'],
    ["<script>of / 2; '/'; X; '</script>", 'may or may not'],
    ["<script>let a\n/'/.test(X) // '\n</script>", 'may or may not'],
    ['<script>\n--> `\nX // `\n</script>', 'may or may not'],
    ["<script>'\\<?js ?>'; a = 'X'</script>", 'may or may not'],
    ['<script>`$<?js ?>{X}`</script>', 'may or may not'],
    ["<script>a /<?js ?>* '*/ X // '\n</script>", 'may or may not'],
    ['<script type="text/babel"><p>It\'s {X}</p></script>', 'may or may not'],
    ['<b onclick="`&dollar;{X}`">', 'may or may not'],
    ['<b onclick=\'"&quot X "\'>', 'may or may not'],
    ["<svg><script>'&apos;; X; '</script></svg>", 'may or may not'],
    ["<svg><script>'<b X'</script></svg>", 'begins markup'],
    ['<a href="javascript:f(\'X\')">', 'onclick='],
  ])('is refused in %j', (source, advice) => {
    const error = errorOf(() => compile(expand(source)))
    expect([error.code, error.reason]).toEqual(['TEMPLATE_CONTEXT', expect.stringContaining(advice)])
  })
})

it('keeps a value from running where what seems to be code may be a string', () => {
  expect(run("if (1) {} /'/.test(1); a = X", { 'a(': ["');", '\\"'] })).toEqual({ 'a(': ["');", '\\"'] })
  // The slash divides, so the print is in a string. Plain JSON would end that string, and throw 'ran'.
  const attempt = () => run('a = {} / 2; b = "/; X"', ";throw'ran';")
  expect(attempt).toThrow(expect.objectContaining({ name: 'SyntaxError' }))
})

it('escapes for a string only where a JavaScript parser finds one', () => {
  const code = fc.constantFrom(
    ...[
      "'",
      '"',
      '`',
      '/',
      '/',
      '\n',
      ' ',
      ';',
      'a',
      '1',
      '{}',
      '(a)',
      '[a]',
      '++',
      '.',
      '=',
      '\\',
      '$',
      '*',
    ],
    ...[
      '\u0024{',
      '}',
      '//',
      '/*',
      '*/',
      '<!--',
      '-->',
      'if (a)',
      'var b',
      'of',
      'typeof ',
      '<?js ?>',
      '\u00A0',
    ],
    ...["/'/", '/"/', '/`/', "'/'", '/[/]/'],
  )
  const endings = ['', "'", '"', '`', '/', '*/', '}`', " //'", ' //"', ' //`']
  const isInString = (node) =>
    node?.type === 'TemplateElement' || typeof node?.value === 'string'
      ? (node.value.cooked ?? node.value).includes('MARK()')
      : typeof node === 'object' && node !== null && Object.values(node).some(isInString)
  let checked = 0
  fc.assert(
    fc.property(fc.array(code, { maxLength: 7 }), fc.constantFrom("'", '"', '`', ''), (pieces, quote) => {
      const source = `<script>${pieces.join('')}${quote}<?= x ?>`
      let start: string
      try {
        start = render(`${source} </script>`, { x: 'MARK()' }).slice(8, -10)
      } catch (error) {
        if (error instanceof TemplateError) return
        throw error
      }
      if (!start.endsWith('MARK\\u0028\\u0029')) return
      for (const end of endings) {
        let tree: unknown
        try {
          // Without its escapes, the value parses in code as well as in a string.
          tree = parse(start.replace('MARK\\u0028\\u0029', 'MARK()') + end, { ecmaVersion: 'latest' })
        } catch {
          continue
        }
        checked++
        expect(isInString(tree), start + end).toBe(true)
      }
    }),
    { ...seeded, numRuns: Number(process.env.RUNS ?? 1500) },
  )
  expect(checked).toBeGreaterThan(300)
})
