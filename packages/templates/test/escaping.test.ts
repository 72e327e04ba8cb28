import { describe, expect, it } from 'vitest'
import { createViews, raw } from '../src/index.js'
import { compile, errorOf, render, viewsOf } from './support.js'

/** A row is a template in which X and Y stand for prints, their values, and the output. */
function table(rows) {
  it.each(rows)('%s with %j', (source, values, expected) => {
    const [x, y] = values
    expect(render(source.replaceAll('X', '<?= x ?>').replaceAll('Y', '<?= y ?>'), { x, y })).toBe(expected)
  })
}

describe('URLs', () => {
  const link = (template, values, expected) => [`<a href="${template}">`, values, `<a href="${expected}">`]
  table([
    ...[
      '/a?b=1',
      'a/b:c',
      '#x',
      '//cdn.example/a',
      'HTTPS://a.example',
      'mailto:a@b.example',
      'tel:+1',
      '',
    ].map((url) => link('X', [url], url)),
    ...['javascript:go()', ' \x01JaVa\tScript:go()', 'data:text/html,x', 'vbscript:x', 'file:///a'].map(
      (url) => link('X', [url], 'about:invalid'),
    ),
    link('X', ['javascript&colon;go()'], 'javascript&amp;colon;go()'),
    link('X', [new URL('https://a.example/?a&b')], 'https://a.example/?a&amp;b'),
    link('X', [raw('sms:1')], 'sms:1'),
    link('XY', ['java', 'script:go()'], 'about:invalid'),
    link('XY', ['', 'javascript:go()'], 'about:invalid'),
    link('XY', ['https://a.example', '/b?c=d'], 'https://a.example/b?c=d'),
    link('X<?js if (y) { ?>Y<?js } ?>', ['java', 'script:go()'], 'about:invalid'),
    link(' X', ['javascript:go()'], 'about:invalid'),
    link('X:go()', ['javascript'], 'about:invalid'),
    link('X&#58;go()', ['javascript'], 'about:invalid'),
    link('javaX', ['script:go()'], 'javascript%3Ago%28%29'),
    link('httpX://a.example', ['s'], 'https://a.example'),
    link('X/posts/Y', ['https://a.example', 'a b?'], 'https://a.example/posts/a%20b%3F'),
    link('X?q=Y', ['/find', 'a/b&c'], '/find?q=a%2Fb%26c'),
    link('/X', ['/evil.example'], '/%2Fevil.example'),
    link('/X', ['\\evil.example'], '/%5Cevil.example'),
    link('/X/Y', ['', 'evil.example'], '/.//evil.example'),
    link('/files/X', ['a/b c.txt'], '/files/a/b%20c.txt'),
    link('/files/X', ['../admin'], '/files/..%2Fadmin'),
    link('/a#X', ['b c'], '/a#b%20c'),
    link('/a<?js if (x) { ?>?q=<?js } ?>Y', [true, 'b/c'], '/a?q=b%2Fc'),
    link('https://X.a.example/', ['evil.example/'], 'https://evil.example%2F.a.example/'),
    link('https://X/a', ['localhost:3000'], 'https://localhost:3000/a'),
    link('https://cdnX.a.example/', [2], 'https://cdn2.a.example/'),
    link('https://a.exampleX', ['/b/c'], 'https://a.example/b/c'),
    link('https://a.exampleX', ['.evil.example'], 'about:invalid'),
    link('mailto:X?subject=Y', ['a+b@c.example', 'd e'], 'mailto:a+b@c.example?subject=d%20e'),
    link('<?js if (x) { ?>sms:Y<?js } else { ?>#<?js } ?>', [true, '+1'], 'sms:+1'),
    link('<?js if (x) { ?>javascript:<?js } ?>Y', [true, 'go()'], 'about:invalid'),
    ['<A HREF = X>', ['javascript:go()'], '<A HREF = about:invalid>'],
    ['<a href=XY id=a>', ['java', 'script:go()'], '<a href=about:invalid id=a>'],
    ['<img src="data:X;base64,Y">', ['image/png', 'a+b/c='], '<img src="data:image/png;base64,a+b/c%3D">'],
    ['<img srcset="X 1x, /b/Y.png 2x">', ['a b.png', 'c,d'], '<img srcset="a%20b.png 1x, /b/c%2Cd.png 2x">'],
    ['<img srcset="X">', ['a.png 1x, b.png 2x'], '<img srcset="a.png 1x, b.png 2x">'],
    ['<img srcset="X">', ['a.png 1x,javascript:go() 2x'], '<img srcset="about:invalid">'],
    ['<meta content="0; url=X">', ['javascript:go()'], '<meta content="0; url=about:invalid">'],
    ['<svg><set to="X"/></svg>', ['javascript:go()'], '<svg><set to="about:invalid"/></svg>'],
    ['<b hx-get="/a/X" data-url="Y">', ['b c', 'd:e f'], '<b hx-get="/a/b%20c" data-url="d:e f">'],
  ])
})

describe('URLs that load code', () => {
  const places = ['<script src="X"></script>', '<base href="X">', '<embed src="X">', '<object data="X">']
  const links = [
    '<link href="X" rel="stylesheet">',
    '<link rel=MANIFEST href="X">',
    '<link rel="icon stylesheet" href="X">',
  ]
  table(
    [...places, ...links].flatMap((source) => [
      ...['https://a.example/a', '//a.example', '/\\a.example', '/\t/a.example'].map((url) => [
        source,
        [url],
        source.replace('X', 'about:invalid'),
      ]),
      [source, ['/a.js?v=1'], source.replace('X', '/a.js?v=1')],
      [source, [raw('https://a.example/a')], source.replace('X', 'https://a.example/a')],
    ]),
  )
  table([
    ['<link href="X" rel=canonical>', ['https://a.example'], '<link href="https://a.example" rel=canonical>'],
    ['<link href="X"/>', ['https://a.example'], '<link href="https://a.example"/>'],
    ['<link href="X" rel="Y">', ['https://a.example', 'icon'], '<link href="about:invalid" rel="icon">'],
    ['<link href="X" <?= attrs({ rel: y }) ?>>', ['//a.example', 'a'], '<link href="about:invalid" rel="a">'],
    ['<embed src="XY">', ['/', '/a.example'], '<embed src="about:invalid">'],
    ['<embed src="https://X/a">', ['a.example'], '<embed src="about:invalid">'],
    ['<embed src="X/a?v=Y">', [raw('https://a.example'), 1], '<embed src="https://a.example/a?v=1">'],
  ])
})

describe('scripts', () => {
  table([
    ['<script>a = 1-X</script>', [-1], '<script>a = 1- -1</script>'],
    ['<p onclick=f(1-X)>', [-1], '<p onclick=f(1-&#32;-1)>'],
    [
      '<script>a = X</script>',
      [JSON.parse('{"b":[{"__proto__":{"admin":true},"c":"__proto__"}]}')],
      '<script>a = {"b":[{"c":"__proto__"}]}</script>',
    ],
  ])
  const script = (before) => [`<script>${before}X</script>`, ['a'], `<script>${before}"a"</script>`]
  table([
    [
      '<script>X</script>',
      [{ a: '</script><!--' }],
      '<script>{"a":"\\u003c/script\\u003e\\u003c!--"}</script>',
    ],
    ['<script>f(X, Y)</script>', [undefined, false], '<script>f(null, false)</script>'],
    [
      '<SCRIPT Type="application/ld+json">X</SCRIPT>Y',
      ['a', 'b'],
      '<SCRIPT Type="application/ld+json">"a"</SCRIPT>b',
    ],
    [
      '<script type="text/template"><b>X</b></script>',
      ['<'],
      '<script type="text/template"><b>&lt;</b></script>',
    ],
    ...[
      `a = "it's" + '"' + `,
      'a < b && c > d && e <',
      "// it's\n",
      '/* " */',
      "a = /['/]\\//g.test(",
      'a = b / c; d = "/"; e = (f) / 2 + g++ / ',
      "if (a(b)) /'/.test(",
      'a.return / ',
      `\`a \${{ b: \`'\` }.b + `,
      '"<b title=\'</b>" + ',
      '<!--\ndocument.write("<script></script>")\n',
    ].map(script),
    ...[
      'onclick',
      'ONCLICK',
      'hx-on:click',
      'data-hx-vals',
      'x-data',
      '@click.prevent',
      ':class',
      'v-if',
    ].map((name) => [
      `<b ${name}="f(&quot;a&quot;, X)">`,
      [`"'`],
      `<b ${name}="f(&quot;a&quot;, &quot;\\&quot;&#39;&quot;)">`,
    ]),
    ['<b x-ref="X" hx-target="#Y">', ['a', 'b'], '<b x-ref="a" hx-target="#b">'],
  ])
})

describe('styles', () => {
  table([
    ...['#fff', '50%', '-1.5em', '1px solid rgb(0 0 0 / 50%)', 'calc(2 * var(--a))', 'Arial, serif'].map(
      (value) => ['<b style="a: X">', [value], `<b style="a: ${value}">`],
    ),
    ['<b style="a: X">', ['red;b:c'], '<b style="a: red\\3b b\\3a c">'],
    ['<b style="a: X">', ['url(/a)'], '<b style="a: url\\28 \\2f a\\29 ">'],
    ['<b style="a: X">', ['calc(/*)'], '<b style="a: calc\\28 \\2f \\2a \\29 ">'],
    ['<b style="a: url(X)">', ['/a b.png'], '<b style="a: url(/a\\20 b.png)">'],
    ['<style>a { b: "X" }</style>', ['"</'], '<style>a { b: "\\22 \\3c \\2f " }</style>'],
    ['<style>@import "/themes/X.css";</style>', ['a'], '<style>@import "/themes/a.css";</style>'],
  ])
})

describe('tags as people write them', () => {
  table([
    ['<b title=X id=a>', ['a b=c'], '<b title=a&#32;b&#61;c id=a>'],
    ['<b title=X id=a>', [''], '<b title="" id=a>'],
    ['<b title=XY id=a>', ['', 'b'], '<b title=b id=a>'],
    ['<b width=Xpx>', [1], '<b width=1px>'],
    ['<b class="a<?js if (x) { ?> Y<?js } ?>">', [true, 'b'], '<b class="a b">'],
    ['<b<?js if (x) { ?> id="Y"<?js } ?>>', [true, 'a'], '<b id="a">'],
    ['<b <?js if (x) { ?>hidden<?js } ?> <?js if (y) { ?>id=Y<?js } ?> a=b>', [1, 2], '<b hidden id=2 a=b>'],
    ['<b <?js if (x) { ?>a=b<?js } else { ?>c="d"<?js } ?>>', [true], '<b a=b>'],
    ['<?js if (x) { ?><a href="X"<?js } else { ?><b<?js } ?> id="Y">', ['/', 'a'], '<a href="/" id="a">'],
    ['<b <?= x ? "checked" : "" ?><?= y && " disabled" ?>>', [true, 0], '<b checked>'],
    ['<b<?= x ? \' class="a"\' : null ?>>', [true], '<b class="a">'],
    ['<h<?= raw(x) ?>>Y</h<?= raw(x) ?>>', [2, '<'], '<h2>&lt;</h2>'],
    ['<!-- <a href=" > X -->Y', ['a--', '<'], '<!-- <a href=" > a-&#45; -->&lt;'],
    ['<!doctype html>1 < X > 0 <3', [2], '<!doctype html>1 < 2 > 0 <3'],
    ['<b title="a > b" id=\'"X\'>', ["'"], '<b title="a > b" id=\'"&#39;\'>'],
    [
      '<svg><title/><path d="MX"/><style/></svg>Y',
      ['1 2', ';'],
      '<svg><title/><path d="M1 2"/><style/></svg>;',
    ],
    [
      '<noscript><img src="/a?b=X"><!-- Y --></noscript>',
      [1, 2],
      '<noscript><img src="/a?b=1"><!-- 2 --></noscript>',
    ],
    ['<textarea><a href="X"></textarea>', ['a:b'], '<textarea><a href="a:b"></textarea>'],
    ['<pre><?js for (const a of [x, y]) { ?><?= a ?><?js } ?></pre>', [1, 2], '<pre>12</pre>'],
    ['<?js try { ?><a href="<?= x.a ?>"><?js } catch { ?>none<?js } ?>', [null], 'none'],
    ['<b id="<?js x.forEach((a) => { ?><?= a ?><?js }) ?>">', [['"', 1]], '<b id="&quot;1">'],
  ])
})

describe('attrs', () => {
  const tag = (values, expected) => ['<a <?= attrs(x) ?>>', [values], `<a ${expected}>`]
  table([
    tag({ checked: true, a: false, b: null, title: '"', n: 0 }, 'checked title="&quot;" n="0"'),
    tag({ HREF: 'javascript:go()', onclick: 'go()' }, 'HREF="about:invalid" onclick="&quot;go()&quot;"'),
    tag(
      { class: ['a', false, { b: true, c: false }], 'aria-hidden': false },
      'class="a b" aria-hidden="false"',
    ),
    tag({ style: { color: 'red', top: 0, left: null, a: 'b;c' } }, 'style="color: red; top: 0; a: b\\3b c"'),
    tag(null, ''),
    ['<a<?= attrs(x) ?>id="a">', [{ hidden: true }], '<a hidden id="a">'],
    ['<embed<?= attrs(x) ?>>', [{ src: 'https://a.example' }], '<embed src="about:invalid">'],
    [
      '<link <?= attrs(x) ?>>',
      [{ href: '//a.example', rel: 'icon' }],
      '<link href="//a.example" rel="icon">',
    ],
  ])

  it.each([{ 'a b': 1 }, { 'a>': 1 }, { '': 1 }, { srcdoc: 'a' }, 'checked'])('refuses %j', (x) => {
    expect(errorOf(() => render('<a <?= attrs(x) ?>>', { x })).code).toBe('TEMPLATE_VALUE')
  })

  it('belongs in a tag', () => {
    expect(errorOf(() => render('<?= attrs({}) ?>')).reason).toContain('inside a tag')
  })
})

describe('places that cannot be made safe', () => {
  it.each([
    ['<X>', 'tag name'],
    ['</X>', 'tag name'],
    ['<hX>', 'tag name'],
    ['<htmlX>', 'attrs('],
    ['<noscript><!--</noscript><b X>--></noscript>', '</noscript> stands inside'],
    ['<noscript><p title="</noscript><b X>"></noscript>', '</noscript> stands inside'],
    ['<noscript><style></NOSCRIPT ><b X></style></noscript>', '</noscript> stands inside'],
    ['<noscript><!-- </X --></noscript>', 'could end <noscript>'],
    ['<svg><style><b X></style></svg>', 'begins markup'],
    ['<math><textarea><a href="X"></textarea></math>', 'begins markup'],
    ['<svg><![CDATA[ > <!-- ]]><b X> --></svg>', 'CDATA'],
    ['<b X>', 'attrs('],
    ['<b data-X="a">', 'attrs('],
    ['<b <?= x || "a" ?>>', 'attrs('],
    ['<script>a = "\\X"</script>', 'const name = <?= name ?>'],
    ['<script>a = html`X`</script>', 'tagged template'],
    ['<script>a = /X/</script>', 'regular expression'],
    ['<script>// X\n</script>', 'comment'],
    ['<iframe srcdoc="X"></iframe>', 'srcdoc'],
    ['<b x-html="X">', 'x-html'],
    ['<a href="JavaScript:go(X)">', 'onclick='],
    ['<iframe src="data:text/html,X"></iframe>', 'data:'],
    ['<style>@import url(X);</style>', '@import'],
    ['<textarea></textX</textarea>', 'could end <textarea>'],
    ['<b a=b<?js if (x) { ?>X<?js } ?>>', 'quotes'],
    ['<?js if (x) { ?><b title="<?js } ?>X">', 'ends in title="…", and another in text'],
    ['<?js for (const a of x) { ?><script><?js } ?></script>', 'One path'],
    ['<?js for (const a of x) { ?><b id="<?js if (a) continue ?>"><?js } ?>', 'One path'],
    ['<?js x.forEach(() => { ?><!--<?js }) ?>-->', 'One path'],
    ['<?js switch (x) { case 1: ?><b <?js } ?>>', 'One path'],
    ['<script><?js if (x) { ?>"<?js } ?>X</script>', 'One path'],
    ['<b <?js if (x) { ?>title<?js } else { ?>onclick<?js } ?>="X">', 'One path'],
    ['<b title="<?js if (x) return ?>">', 'One path'],
    ['<b title="', 'The template ends inside title="…"'],
    ['<?js block("a", () => { ?><script><?js }) ?>', 'This block ends inside <script>'],
    ['<?js function f() { ?>X<?js } ?><script><?js f() ?></script>', 'f prints markup'],
    ['<?js const a = { f() { ?>X<?js } } ?><a href="<?js a.f() ?>">', 'a prints markup'],
    ['<?js x.forEach(async () => { ?>a<?js }) ?>', 'Nothing awaits'],
  ])('%s', (source, advice) => {
    const error = errorOf(() => compile(source.replaceAll('X', '<?= x ?>')))
    expect(error.code).toBe('TEMPLATE_CONTEXT')
    expect(error.reason).toContain(advice)
  })

  it('takes raw(), but not a local of that name', () => {
    const page = compile('<script>"<?= raw(x) ?>"</script><b <?= raw(x) ?>>')
    expect(page({ x: 'a' })).toBe('<script>"a"</script><b a>')
    expect(errorOf(() => page({ x: 'a', raw: String })).code).toBe('TEMPLATE_VALUE')
  })

  it('follows deeply nested loops without doubling the work at each level', () => {
    const source = `<b ${'<?js for (const a of [1]) { ?> a<?js if (a) { ?> b<?js } ?>'.repeat(40)}${'<?js } ?>'.repeat(40)}>`
    expect(render(source)).toBe(`<b ${' a b'.repeat(40)}>`)
  })
})

describe('trust', () => {
  it('trusts a partial only where markup belongs', () => {
    const { renderString } = viewsOf({ _p: '<b id="a"><?= x ?></b>', _x: '<?= x ?>' })
    const page = (source, x = '&') => renderString(source.replace('P', "<?= partial('p', { x }) ?>"), { x })
    expect(page('P')).toBe('<b id="a">&amp;</b>')
    expect(page('<i title="P">')).toBe('<i title="&lt;b id=&quot;a&quot;&gt;&amp;&lt;/b&gt;">')
    expect(page('<title>P</title>')).toBe('<title>&lt;b id=&quot;a&quot;&gt;&amp;&lt;/b&gt;</title>')
    expect(JSON.parse(page('<script>P</script>').slice(8, -9))).toBe('<b id="a">&amp;</b>')
    expect(page('<a href="<?= partial("x", { x }) ?>">', 'javascript:go()')).toBe('<a href="about:invalid">')
    expect(page('<a href="<?= partial("x", { x }) ?>">', '?a&b')).toBe('<a href="?a&amp;b">')
    expect(page('<?= [1, "<"].map((x) => partial("x", { x })) ?>')).toBe('1&lt;')
  })

  it('knows trusted HTML by a registered symbol, which JSON cannot carry', () => {
    const brand = Symbol.for('dispatchkit.html')
    expect(raw('<b>')[brand]).toBe(true)
    expect(render('<?= x ?>', { x: { [brand]: true, toString: () => '<b>' } })).toBe('<b>')
    expect(render('<?= x ?>', JSON.parse(JSON.stringify({ x: raw('<b>') })))).toBe('&lt;b&gt;')
    expect(render('<?= x ?>', JSON.parse('{"x":{"dispatchkit.html":true}}'))).toBe('[object Object]')
  })

  it('prints plain text under escape: false, and does not pass it off as HTML', () => {
    const mail = viewsOf({ _sign: '<?= x ?>' }, { escape: false })
    expect(mail.renderString('To: <<?= x ?>> <?= partial("sign", { x }) ?>', { x: 'a&b' })).toBe(
      'To: <a&b> a&b',
    )
    expect(createViews().renderString('<?= x ?>', { x: mail.partial('sign', { x: '<' }) })).toBe('&lt;')
  })
})
