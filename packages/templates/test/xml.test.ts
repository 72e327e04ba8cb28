import { runInNewContext } from 'node:vm'
import { seeded } from '@dispatchkit/test-support'
import fc from 'fast-check'
import { SaxesParser } from 'saxes'
import { describe, expect, it } from 'vitest'
import { createViews, raw } from '../src/index.js'
import { values } from './properties.js'
import { errorOf, expand, viewsOf } from './support.js'

const SVG = 'xmlns="http://www.w3.org/2000/svg"'
const HTML = 'xmlns="http://www.w3.org/1999/xhtml"'
const xml = createViews({ escape: 'xml', onWarning() {} })

/** Parses strictly, and returns the element names, and the attribute values and text run together. */
function read(document) {
  const parser = new SaxesParser()
  const found = { names: [], text: '' }
  parser.on('opentag', ({ name, attributes }) => {
    found.names.push(name, ...Object.keys(attributes))
    for (const [key, value] of Object.entries(attributes)) if (!key.startsWith('xmlns')) found.text += value
  })
  for (const event of ['text', 'cdata'])
    parser.on(event, (text) => {
      found.text += text
    })
  parser.write(document).close()
  return found
}

function holds(sources, check) {
  it.each(sources)('%s', (source) => {
    const page = xml.compile(expand(source))
    const { names } = read(page({ x: 'a' }))
    fc.assert(
      fc.property(values, (x) => {
        const found = read(page({ x }))
        expect(found.names).toEqual(names)
        check(found.text, x)
      }),
      { ...seeded, numRuns: 200 },
    )
  })
}

const representable = (text) =>
  text.toWellFormed().replace(/(?![\t\n\r\x7F-\x9F])[\p{Control}\uFFFE\uFFFF]/gu, '\uFFFD')

describe('the document is well-formed, and the value reads back', () => {
  holds(
    [
      '<a>X</a>',
      '<a><title/>X</a>',
      '<script>X</script>',
      '<pre>X</pre>',
      '<a><![CDATA[X]]></a>',
      '<a><![CDATA[X]]><!-- X --></a>',
      '<a online="X"/>',
      "<a style='X'/>",
      '<a <?= attrs({ online: x }) ?>/>',
      `<a><svg ${SVG}><svg/></svg><b online="X"/></a>`,
      `<svg ${SVG}><text><![CDATA[X]]></text></svg>`,
    ],
    (text, x) => expect(text).toBe(representable(x)),
  )
  holds(['<a><![CDATA[]] X>XX]]></a>'], (text, x) => {
    const value = representable(x)
    expect(text).toBe(`]] ${value}>${value}${value}`)
  })
  holds(
    [
      `<svg ${SVG}><script>'X'</script></svg>`,
      `<svg ${SVG}><script>1 &lt; 2 &amp;&amp; &quot;X&quot; || ''</script></svg>`,
      `<svg ${SVG}><script><![CDATA[ 1 < 2 ? 'X' : '</script>' ]]></script></svg>`,
      `<svg ${SVG} onload="'X'"/>`,
    ],
    (text, x) => expect(runInNewContext(text)).toBe(x),
  )
})

describe('SVG and XHTML keep the rules for URLs and scripts', () => {
  it.each([
    `<svg ${SVG}>P</svg>`,
    '<svg>P</svg>',
    `<feed><div ${HTML}><div></div>P</div></feed>`,
    '<feed xmlns="<?= "a" ?>">P</feed>',
    `<feed><div <?js if (x) { ?>${HTML}<?js } ?>>P</div></feed>`,
    '<feed xmlns:s="http://www.w3.org/2000/svg">Q</feed>',
    '<feed>Q</feed>',
    `<?js function f() { ?>P<?js } ?><svg ${SVG}><?js f() ?></svg>`,
  ])('%s', (frame) => {
    const inner = '<form action="X" onclick="f(X)"/><script>f(X)</script>'
    const source = frame.replace('P', inner).replace('Q', inner.replace(/<\/?/g, '$&s:'))
    const output = xml.renderString(source.replace(/(?<=["(])X/g, '<?= x ?>'), { x: 'a:b' })
    expect(output).toContain('action="about:invalid" onclick="f(&quot;a:b&quot;)"')
    expect(output).toContain('>f("a:b")<')
  })

  it('knows a link under any prefix, and refuses what it cannot follow', () => {
    expect(xml.renderString(expand('<svg><a l:href="X"/></svg>'), { x: 'javascript:a' })).toContain(
      'about:invalid',
    )
    expect(errorOf(() => xml.compile(expand("<svg><script><!-- ' -->X'</script></svg>"))).code).toBe(
      'TEMPLATE_CONTEXT',
    )
    expect(errorOf(() => xml.compile(`<g <?= x && '${SVG}' ?>/>`)).code).toBe('TEMPLATE_CONTEXT')
    expect(errorOf(() => xml.renderString('<g <?= attrs({ xmlns: "a" }) ?>/>')).code).toBe('TEMPLATE_VALUE')
  })
})

it.each([
  ['<link href="X"/>', 'urn:a', '<link href="urn:a"/>'],
  ['<link href="X"/>', 'javascript:a', '<link href="about:invalid"/>'],
  ['<link href="/find?q=X"/>', 'a b', '<link href="/find?q=a%20b"/>'],
  ['<a online="X" <?= attrs({ b: true }) ?>/>', false, '<a online="false" b="true"/>'],
  ['<a><![CDATA[X]]></a>', '<b>&</b>', '<a><![CDATA[<b>&</b>]]></a>'],
  ['<a>X</a>', raw('<b/>'), '<a><b/></a>'],
  ['<?xml version="1.0" encoding="X"?><a/>', 'utf-8', '<?xml version="1.0" encoding="utf-8"?><a/>'],
])('prints %s with %j', (source, x, expected) => {
  expect(xml.renderString(expand(source), { x })).toBe(expected)
})

it('warns of a character that XML cannot hold', () => {
  const codes = []
  createViews({ escape: 'xml', onWarning: ({ code }) => codes.push(code) }).renderString(
    '<a><?= "\\x01" ?></a>',
  )
  expect(codes).toEqual(['TEMPLATE_XML_CHARACTER'])
})

describe('files named *.xml.phtml', () => {
  const files = {
    layout: '<html><?= body ?></html>',
    'envelope.xml.phtml': '<e><?= content("head") ?><?= body ?></e>',
    'feed.xml.phtml': '<f><?= [x].map((x) => partial("item.xml", { x })) ?></f>',
    'letter.xml.phtml': '<?js layout("envelope.xml"); block("head", partial("item.xml", { x })) ?><l/>',
    '_item.xml.phtml': expand('<i onload="X"/>'),
    '_list.xml.phtml': '<?= partial("item.xml", { x }) ?>',
    '_dot.xml.phtml': expand('<circle r="X"><title>X</title></circle>'),
    'chart.xml.phtml': '<svg><?= partial(name, { x }) ?></svg>',
    'post.xml.phtml': '<d><![CDATA[<?= partial("body", { x }) ?>]]></d>',
    _body: expand('<p>X<br></p>'),
    page: '<?= partial("list.xml", { x }) ?>',
  }
  const x = 'go()'

  it('are XML, and take no default layout that is HTML', () => {
    const { render } = viewsOf(files, { layout: 'layout' })
    expect(render('feed.xml', { x })).toBe('<f><i onload="go()"/></f>')
    expect(render('letter.xml', { x })).toBe('<e><i onload="go()"/><l/></e>')
    expect(render('post.xml', { x: '<' })).toBe('<d><![CDATA[<p>&lt;<br></p>]]></d>')
    expect(viewsOf(files, { layout: 'envelope.xml' }).render('feed.xml', { x })).toMatch(/^<e><f>/)
    expect(viewsOf(files, { escape: false }).render('feed.xml', { x: '<' })).toContain('"<"')
  })

  it('never carry a value that was escaped as plain XML into HTML or SVG', () => {
    const views = viewsOf(files, { onWarning() {} })
    expect(views.render('page', { x })).toBe('<i onload="&quot;go()&quot;"/>')
    expect(views.render('chart.xml', { name: 'dot.xml', x: 1 })).toContain('<circle r="1">')
    for (const attempt of [
      () => views.render('chart.xml', { name: 'item.xml', x }),
      () => views.render('chart.xml', { name: 'list.xml', x }),
      () => views.render('feed.xml', { x }, { layout: 'layout' }),
      () => views.renderString('<?= [y] ?>', { y: views.partial('list.xml', { x }) }),
    ]) {
      expect(errorOf(attempt).reason).toContain('escaped as plain XML')
    }
  })
})
