import { seeded } from '@dispatchkit/test-support'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { blanks, createViews, escapeHtml, escapeUrl, raw } from '../src/index.js'
import { compile, errorOf, render } from './support.js'

describe('tags', () => {
  it.each([
    ['', ''],
    ['<?= 1 + 1 ?>', '2'],
    ['<?=1?><?=2;?>', '12'],
    [
      '<?# @printFalse ?><?= false ?> <?= raw(false) ?> <?= escapeHtml(false) ?><?= raw(null) ?>',
      'false false false',
    ],
    ['a<?# it\'s "dropped" ?>b', 'ab'],
    ['<?props { a?: Array<string>; b: "?>" } ?>x', 'x'],
    ['<?xml version="1.0"?>\n<a/>', '<?xml version="1.0"?>\n<a/>'],
    ['<?JS const a = 1 ?><?= a ?>', '1'],
    ['<?= "a?>b" ?>', 'a?&gt;b'],
    ["<?= 'a?>b' + '?>' ?>", 'a?&gt;b?&gt;'],
    [`<?= \`?>\${\`?>\`}?>\` ?>`, '?&gt;?&gt;?&gt;'],
    ['<?= /a?>[/?>]/.source ?>', 'a?&gt;[/?&gt;]'],
    ['<?= 8 / 2 ?>/<?= 6 / 3 ?>', '4/2'],
    ['<?= 1 /* ?> */ ?>', '1'],
    ["<?= 1 // it's one ?> isn't </b>", "1 isn't </b>"],
    ['<?js // nothing ?>`x', '`x'],
    ['<?js const a = 1 ?><?js [a].forEach((n) => { ?><?= n ?><?js }) ?>', '1'],
    ['<?js const a = 2\nMath.abs(a)\nconst b = new Intl.Locale("fr") ?><?= b ?>', 'fr'],
    ['a<?js if (true) return ?>b', 'a'],
    ['<?js function row(x) { ?><i><?= x ?></i><?js } ?>[<?= row("<") ?>]', '[<i>&lt;</i>]'],
    ['<?js a: for (const i of [1, 2]) { for (;;) { ?><?= i ?><?js continue a } } ?>', '12'],
    ['<?js try { ?>a<?js throw 1 } catch { ?>b<?js } finally { ?>c<?js } ?>', 'abc'],
    [
      '<?= null ?><?= undefined ?><?= false ?>|<?= 0 ?> <?= true ?> <?= 1n ?> <?= [1, "<"] ?>',
      '|0 true 1 1,&lt;',
    ],
  ])('%s', (source, expected) => {
    expect(render(source)).toBe(expected)
  })

  it('prints backticks, placeholders, backslashes and U+2028 as written', () => {
    const text = `\`a\` \${x} \\n \\u{ \u2028 \u2029 ' " $& ?>`
    expect(render(text)).toBe(text)
  })

  it('prints any text that holds no tag as written', () => {
    const plain = createViews({ escape: false })
    const text = fc.string({ unit: 'binary' }).filter((one) => !/<\?|\r|^\uFEFF/.test(one))
    fc.assert(
      fc.property(text, (one) => plain.renderString(one) === one),
      seeded,
    )
  })
})

describe('white space', () => {
  it.each([
    ['<?= 1 ?>\nnext', '1\nnext'],
    ['a\n  <?js if (true) { ?>  \n  b\n\t<?js } ?>\nc', 'a\n  b\nc'],
    ['a\r\n<?js if (true) { ?>\r\nb\r\n<?js } ?>\r\nc\r\n', 'a\nb\nc\n'],
    ['<?props {} ?>\n<?# note ?>\n\na', '\na'],
    ['<?js\nconst a = 1\n?> <?# b ?>\nc\n <?js ; ?>', 'c\n'],
    ['a <?js ; ?>\nb', 'a \nb'],
    ['  <?js ; ?> b\n', '   b\n'],
    [' <?= "" ?>\n', ' \n'],
    ['<?js if (false) { ?>a<?js } ?>\n\n <?# c ?> <?js else { ?>b<?js } ?>', 'b'],
    ['<?js try { ?>a<?js } ?> <?js catch { ?>b<?js } ?> <?js finally { ?>c<?js } ?>', 'ac'],
    [
      '<?js switch (2) { ?>\n\n<?js case 1: ?>a<?js case 2: ?> <?js case 3: ?>c<?js break; default: ?>d<?js } ?>',
      ' c',
    ],
  ])('%j', (source, expected) => {
    expect(render(source)).toBe(expected)
  })
})

describe('names', () => {
  it('prefers a local to a helper, and a helper to a global', () => {
    const views = createViews({ helpers: { a: 'helper', Date: 'helper' } })
    const locals = { a: 'local', Math: 'local', raw: 'local' }
    expect(views.renderString('<?= [a, Date, Math, raw, JSON.stringify(1)] ?>', locals)).toBe(
      'local,helper,local,local,1',
    )
    expect(views.renderString('<?= a ?>', { a: undefined })).toBe('')
    expect(views.renderString('<?= a ?>', { a: null })).toBe('')
  })

  it('lets a helper replace escapeHtml and escapeUrl', () => {
    const views = createViews({ helpers: { escapeHtml: () => 'a', escapeUrl: () => 'b' } })
    expect(views.renderString('<?= escapeHtml(1) + escapeUrl(1) ?>')).toBe('ab')
  })

  it('fails on a missing name only where it is read', () => {
    expect(render('<?js if (false) { ?><?= a ?><?js } ?><?= typeof b ?><?= locals.c ?>')).toBe('undefined')
    for (const use of ['a', '({ a })', 'new a.B()', 'a?.b', 'a++', '[a] = [1]', 'toString', '__proto__']) {
      expect(errorOf(() => render(`<?= ${use} ?>`)).code).toBe('TEMPLATE_UNDEFINED')
    }
  })

  it.each([
    ['{ const a = 1 } out(a)', 'local'],
    ['{ var a = 1 } out(a)', 1],
    ['out(a()); function a() { return 1 }', 1],
    ['out((({ a = 1, b: [c] = [a] }) => c)({}))', 1],
    ['for (const a of [1]); out(a)', 'local'],
    ['try { throw 1 } catch (a) {} out(a)', 'local'],
    ['out({ a }.a)', 'local'],
    ['out({ [a]: 1 }.local)', 1],
    ['out(new (class B { c = a; static d() { return B } })().c)', 'local'],
    ['out((function () { return arguments[0] })(1))', 1],
    ['a += "!"; out(a)', 'local!'],
    ['({ a } = { a: 1 }); out(a)', 1],
  ])('scopes %s as JavaScript does', (code, expected) => {
    const seen = []
    const locals = { a: 'local', out: (value) => seen.push(value) }
    render(`<?js ${code} ?>`, locals)
    expect(seen).toEqual([expected])
    expect(locals.a).toBe('local')
  })

  it('reads getters of a class, and objects with no prototype', () => {
    class Model {
      get name() {
        return 'Ada'
      }
    }
    const hello = compile('<?= name ?>')
    expect(hello(new Model())).toBe('Ada')
    expect(hello(Object.assign(Object.create(null), { name: 'Bo' }))).toBe('Bo')
  })
})

describe('small exports', () => {
  it('escapes', () => {
    expect(escapeHtml(`<a href="x">'&`)).toBe('&lt;a href=&quot;x&quot;&gt;&#39;&amp;')
    expect(escapeHtml(raw('<'))).toBe('&lt;')
    expect(escapeUrl("a b/c?d&'é\uD800")).toBe('a%20b%2Fc%3Fd%26%27%C3%A9%EF%BF%BD')
  })

  it('gives blank fields', () => {
    expect(blanks('name', 'email')).toEqual({ name: '', email: '' })
  })
})
