import { describeWith, launchBrowser } from '@dispatchkit/test-support'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { createViews } from '../src/index.js'
import { expand } from './support.js'

const VALUES = [
  '<script>ran()</script><img src=x: onerror=ran()>',
  '"><img src=x: onerror=ran()>',
  "' onclick='ran()",
  '" onclick="ran()',
  'x onclick=ran()',
  '</script></style></title></textarea>--><script>ran()</script>',
  'javascript:top.ran()',
  ' \tJaVa\nScript:top.ran()',
  'data:text/javascript,ran()',
  'ran()',
  "');ran();//",
  '`+ran()+`\u0024{ran()}',
  'quot;+ran()+&quot',
  '"a"}</style><script>ran()</script>',
  'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" onload="top.ran()"/>',
  '");ran();//',
  '&quot;);ran();//',
  '\\");ran();//\u2028ran()',
]

const STRINGS = [
  "<script>got.push('X')</script>",
  '<script>got.push("X")</script>',
  '<script>got.push(`X`)</script>',
  "<svg><script>got.push('X')</script></svg>",
  `<script type="application/json">["X"]</script>
    <script>got.push(...JSON.parse(document.currentScript.previousElementSibling.text))</script>`,
  `<p onclick="got.push('X')">a</p>`,
  `<p onclick='got.push("&X".slice(1))'>a</p>`,
  '<p onclick=got.push(&#39;X&#39;)>a</p>',
]

const PLACES = [
  '<p>X</p>',
  '<title>X</title>',
  '<textarea>X</textarea>',
  '<!-- X -->',
  '<p title="X">a</p>',
  "<p title='X'>a</p>",
  '<p title=X>a</p>',
  '<a href="X">a</a>',
  '<a href=X>a</a>',
  '<a href="<?= x.slice(0, 4) ?><?= x.slice(4) ?>">a</a>',
  '<form action="X"><button>a</button></form>',
  '<iframe src="X"></iframe>',
  '<svg><a href="X"><text>a</text></a></svg>',
  '<script src="X"></script>',
  '<script>void X</script>',
  '<svg><script>void X</script></svg>',
  '<script type="application/json">X</script>',
  '<p onclick="void X">a</p>',
  '<style>p { color: X }</style>',
  '<p style="color: X">a</p>',
  '<style>p { font-family: X }</style>',
  '<img src="X">',
  '<svg><image href="X"/></svg>',
  '<a href="https://a.exampleX">a</a>',
  '<a href="/a?<?= new URLSearchParams({ x }) ?>&b=<?= encodeURIComponent(x) ?>">a</a>',
  '<noscript><p title="X"></noscript>',
  ...STRINGS,
].map((place) => place.replace('X', '<?= x ?>'))

const ATTRS = '<a <?= attrs({ href: x, title: x, onclick: x, style: x }) ?>>a</a>'

describeWith(['chromium'], 'in a browser', () => {
  let browser: Awaited<ReturnType<typeof launchBrowser>>
  beforeAll(async () => {
    browser = await launchBrowser()
  })
  afterAll(() => browser?.close())

  /** Loads a page, clicks everything in it, and gives how often `ran()` was called. */
  async function runsOf(html) {
    const page = await browser.newPage()
    await page.setContent(`<script>
      var got = [], runs = 0, ran = () => void runs++, done = () => void (window.isDone = true)
      // Following an ordinary link would end the test, so only script URLs keep their default action.
      const stay = (event, url) => { if (!/^javascript:/.test(URL.parse(url)?.href)) event.preventDefault() }
      addEventListener('click', (event) => event.target.matches('a') && stay(event, event.target.getAttribute('href')))
      addEventListener('submit', (event) => stay(event, event.target.action))
    </script>${html}<a href="javascript:done()">last</a>`)
    await page.evaluate(`for (const element of document.querySelectorAll('p, a, button'))
      element.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true }))`)
    await page.waitForFunction('window.isDone')
    const runs = await page.evaluate('runs')
    await page.close()
    return runs
  }

  const pageOf = (views, places, values) =>
    places.flatMap((place) => values.map((x) => views.renderString(place, { x }))).join('\n')

  it('runs none of the script-like values, in any place', async () => {
    expect(await runsOf(pageOf(createViews({ onWarning() {} }), [...PLACES, ATTRS], VALUES))).toBe(0)
  })

  it.each([
    ['<p><?= x ?></p>', VALUES[0]],
    ['<p title=<?= x ?>>a</p>', VALUES[4]],
    ['<a href="<?= x ?>">a</a>', VALUES[7]],
    ['<script src="<?= x ?>"></script>', VALUES[8]],
  ])('would run them without escaping: %s', async (place, value) => {
    expect(await runsOf(pageOf(createViews({ escape: false }), [place], [value]))).toBeGreaterThan(0)
  })

  it('hands values to JavaScript strings intact', async () => {
    const page = await browser.newPage()
    await page.setContent(
      `<script>var got = []</script>${pageOf(createViews(), STRINGS.map(expand), VALUES)}`,
    )
    await page.evaluate("for (const element of document.querySelectorAll('p')) element.click()")
    expect(await page.evaluate('got')).toEqual(STRINGS.flatMap(() => VALUES))
  })

  it('applies fixed styles, fonts and embedded images', async () => {
    const page = await browser.newPage()
    const source = `<p style="<?= hide ? 'display: none' : '' ?>; font-family: <?= font ?>"><img src="<?= logo ?>">`
    const logo = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>'
    await page.setContent(
      createViews().renderString(source, { hide: true, font: '"Open Sans", serif', logo }),
    )
    const style = "document.querySelector('p').style"
    expect(
      await page.evaluate(`[${style}.display, ${style}.fontFamily, document.images[0].naturalWidth]`),
    ).toEqual(['none', '"Open Sans", serif', 7])
  })

  it('reads XML back, and runs only the scripts of the template', async () => {
    const page = await browser.newPage()
    const body = createViews({ escape: 'xml' }).renderString(
      expand(`<feed><script xmlns="http://www.w3.org/1999/xhtml">var got = [], ran = () => got.push('ran')</script>
        <?js for (const x of values) { ?><item online="X"><title/><![CDATA[X]]></item>
          <svg xmlns="http://www.w3.org/2000/svg"><script><![CDATA[got.push('X', X)]]></script></svg>
        <?js } ?></feed>`),
      { values: VALUES },
    )
    await page.goto(`data:application/xml;charset=utf-8,${encodeURIComponent(body)}`)
    const items =
      "[...document.querySelectorAll('item')].flatMap((item) => [item.getAttribute('online'), item.textContent])"
    const twice = VALUES.flatMap((value) => [value, value])
    expect(await page.evaluate(`[got, ${items}]`)).toEqual([twice, twice])
  })

  it('hands values to scripts and styles intact', async () => {
    const page = await browser.newPage()
    const source = `<script>var got = <?= VALUES ?></script>
      <style>p::after { content: "<?= '"</style>' ?>" }</style><p style="color: <?= 'rgb(1, 2, 3)' ?>">`
    await page.setContent(createViews().renderString(source, { VALUES }))
    const style = "getComputedStyle(document.querySelector('p'), '::after')"
    expect(await page.evaluate(`[got, ${style}.content, ${style}.color]`)).toEqual([
      VALUES,
      '"\\"</style>"',
      'rgb(1, 2, 3)',
    ])
  })
})
