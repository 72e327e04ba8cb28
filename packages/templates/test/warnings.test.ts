import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { checkViews } from '../src/check.js'
import { createViews } from '../src/index.js'
import { projectOf } from './project.js'
import { errorOf, expand, viewsOf } from './support.js'

function renderWith(source, x, options = {}) {
  const warnings = []
  const views = viewsOf({ _p: 'a { b: c }' }, { ...options, onWarning: (warning) => warnings.push(warning) })
  return { html: views.renderString(expand(source), { x }), warnings }
}

/** A row is a template with one print, a value, and what the print becomes. None of them may warn. */
function kept(rows, options?) {
  it.each(rows)('%s with %j', (source, x, printed) => {
    const html = source.replace(/<\?=.*\?>|X/, () => printed)
    expect(renderWith(source, x, options)).toEqual({ html, warnings: [] })
  })
}

describe('a choice of fixed strings', () => {
  kept([
    [`<b style="<?= x ? 'display: none' : '' ?>">`, true, 'display: none'],
    [`<b style="top: 0; <?= x && 'content: "a"; top: 1px' ?>">`, true, 'content: &quot;a&quot;; top: 1px'],
    [`<b style="top: 0 <?= x ? '!important' : '' ?>">`, true, '!important'],
    [`<style><?= x ? 'a > b { background: url(/c) }' : '' ?></style>`, true, 'a > b { background: url(/c) }'],
    [`<style>a { content: "<?= x ? 'b:"' : '' ?>" }</style>`, true, 'b\\3a \\22 '],
    [`<a href="/list<?= x ? '?all=1&b=2' : '' ?>">`, true, '?all=1&amp;b=2'],
    [`<a href="/list<?= x && '#top' ?>">`, true, '#top'],
    [`<a href="/list?a=1<?= x ? '&b=2' : '' ?>">`, true, '&amp;b=2'],
    [`<a href="/list?<?= x ? 'a=1' : '' ?>">`, true, 'a=1'],
    [`<a href="/list<?= x ? '?' : '&' ?>page=2">`, true, '?'],
    [`<a href="/<?= x ? 'a?b=1' : '' ?>">`, true, 'a?b=1'],
    [`<a href="mailto:a@b.example<?= x ? '?subject=c' : '' ?>">`, true, '?subject=c'],
    [`<img srcset="/a.png<?= x ? '?v=1' : '' ?> 2x">`, true, '?v=1'],
    [`<a href="/?q=<?= x ? '#fff' : '' ?>">`, true, '%23fff'],
    [`<a href="/?q=why<?= x ? '?' : '' ?>">`, true, '%3F'],
    [`<a href="/tags/<?= x ? 'C#' : 'C' ?>">`, true, 'C%23'],
    [`<p><?= x ? '<b>' : '' ?>`, true, '&lt;b&gt;'],
    [`<script>f(<?= x ? 'a' : 'b' ?>)</script>`, true, '"a"'],
  ])

  it('works after a printed base, and leaves later values encoded', () => {
    const source = `<a href="<?= x.base ?>/a<?= x.all ? '?all=1' : '' ?><?= x.all && '&q=' ?><?= x.q ?>">`
    const x = { base: 'https://a.example', all: true, q: 'b/&' }
    expect(renderWith(source, x).html).toBe('<a href="https://a.example/a?all=1&amp;q=b%2F%26">')
    expect(renderWith(source.replace('<?= x.base ?>', ''), x).html).toBe('<a href="/a?all=1&amp;q=b%2F%26">')
  })

  it('does not vouch for the value beside it, or for a string that opens something', () => {
    expect(renderWith(`<b style="<?= x || 'top: 0' ?>">`, 'top: 1px').html).toBe(
      '<b style="top\\3a \\20 1px">',
    )
    expect(renderWith("<style><?= '</style>' ?></style>").html).not.toContain('</style></style>')
    expect(renderWith("<style><?= '@import ' ?>X</style>", 'a').html).not.toContain('@import')
  })
})

describe('values that are safe as they are', () => {
  const png = 'data:image/png;base64,AA=='
  const params = new URLSearchParams({ a: '1 2', b: '&' })
  kept([
    ['<b style="font-family: X">', '"Open Sans", serif', '&quot;Open Sans&quot;, serif'],
    ['<style>b { font: 1em X }</style>', "'Noto Sans JP', serif", "'Noto Sans JP', serif"],
    ['<b <?= attrs({ style: x }) ?>>', { font: '"A"' }, 'style="font: &quot;A&quot;"'],
    ...['<img src="X">', '<img srcset="X 2x">', '<video poster="X">', '<input type=image src="X">'].map(
      (source) => [source, png, png],
    ),
    ...['<link rel="icon" href="X">', '<td background="X">', '<svg><image href="X"/></svg>'].map((source) => [
      source,
      png,
      png,
    ]),
    ['<img src="data:image/jpeg;base64,X">', '/9j/A+', '%2F9j/A+'],
    ['<img src="X">', 'cid:logo@a.example', 'cid:logo@a.example'],
    ['<img src="X">', 'DATA:image/svg+xml,<svg/>', 'DATA:image/svg+xml,&lt;svg/&gt;'],
    ['<img <?= attrs({ src: x }) ?>>', png, `src="${png}"`],
    ['<a href="?q=<?= encodeURIComponent(x) ?>">', 'a b%20&', 'a%20b%2520%26'],
    ['<a href="/a/<?= x ? escapeUrl(x) : "" ?>">', '../b c', '..%2Fb%20c'],
    ['<a href="/a/<?= encodeURI(x) ?>">', 'b/c d', 'b/c%20d'],
    ['<a href="mailto:?body=<?= encodeURIComponent(x) ?>">', 'a b', 'a%20b'],
    ['<a href="/list?X">', params, 'a=1+2&amp;b=%26'],
    ['<a href="/list?c=1&amp;X">', params, 'a=1+2&amp;b=%26'],
    ['<a href="/list?next=X">', params, 'a%3D1%2B2%26b%3D%2526'],
    ['<a href="/login?next=X">', '/a%20b?c=1', '%2Fa%2520b%3Fc%3D1'],
    ['<a href="https://a.exampleX">', '/a%20b c?page=2&d="#e', '/a%20b%20c?page=2&amp;d=&quot;#e'],
    ['<a href="https://a.exampleX">', '?page=2', '?page=2'],
    ['<b aria-expanded="X">', false, 'false'],
    ['<b draggable=X>', false, 'false'],
    ['<b aria-pressed="<?= x && true ?>">', false, 'false'],
    ['<b aria-expanded="X">', undefined, ''],
    ['<b aria-current="<?= x && "page" ?>">', false, ''],
    ['<b aria-label="<?= x && x.name ?>">', false, ''],
    ['<b aria-describedby="a X">', false, ''],
    ['<b title="X">', false, ''],
    ['<b style="filter: X">', 'drop-shadow(0 0 1px red) sepia(1)', 'drop-shadow(0 0 1px red) sepia(1)'],
    ['<b style="clip-path: X">', 'polygon(0 0, 1% 2%)', 'polygon(0 0, 1% 2%)'],
    [
      '<b <?= attrs({ style: x }) ?>>',
      { fontSize: '1em', '--myGap': 0, COLOR: 'red' },
      'style="font-size: 1em; --myGap: 0; COLOR: red"',
    ],
    ['<script>const item_X = 1</script>', 5, '5'],
    ['<script>f(() => { return X })</script>', 'a', '"a"'],
    ['<script>f(...X)</script>', 'a', '"a"'],
    ['<script>f(X)</script>', { a: {} }, '{"a":{}}'],
    ['<b :title="X">', 'a', '&quot;a&quot;'],
    ['<b hx-trigger="keyup[key == X]">', 'a', '&quot;a&quot;'],
    ['<script>const html = <?= partial("p") ?></script>', null, '"a { b: c }"'],
    ['<script type="application/json">X</script>', 'a', '"a"'],
  ])

  it('keeps a query after a printed base', () => {
    const source = '<a href="<?= "/b" ?>/a?X&amp;q=<?= encodeURIComponent("a b") ?>">'
    expect(renderWith(source, params).html).toBe('<a href="/b/a?a=1+2&amp;b=%26&amp;q=a%20b">')
  })
})

describe('allow', () => {
  const allow = { schemes: ['OTPAUTH:', 'data'], origins: ['https://CDN.example/'] }
  kept(
    [
      ['<a href="X">', 'otpauth://totp/a?secret=b', 'otpauth://totp/a?secret=b'],
      ['<a href="X://totp">', 'otpauth', 'otpauth'],
      ['<a href="X">', 'data:text/csv,a', 'data:text/csv,a'],
      ['<script src="X/a.js"></script>', 'https://cdn.example', 'https://cdn.example'],
      ['<script src="https://X/a.js"></script>', 'cdn.example', 'cdn.example'],
      ['<link rel=stylesheet href="X">', '//cdn.example/a.css', '//cdn.example/a.css'],
      ['<embed <?= attrs({ src: x }) ?>>', 'https://cdn.example/a', 'src="https://cdn.example/a"'],
    ],
    { allow },
  )

  it.each([
    ['<script src="X/a.js"></script>', 'https://cdn.example.evil.example'],
    ['<script src="X/a.js"></script>', 'https://cdn.example@evil.example'],
    ['<script src="X.evil.example/a.js"></script>', 'https://cdn.example'],
    ['<script src="X"></script>', 'http://cdn.example/a.js'],
    ['<script src="X"></script>', 'https://cdn.example:8443/a.js'],
    ['<script src="X"></script>', 'blob:https://cdn.example/a'],
    ['<script src="X"></script>', 'data:text/plain,go()'],
    ['<iframe src="X"></iframe>', 'data:text/html,a'],
  ])('still blocks %s with %s', (source, x) => {
    expect(renderWith(source, x, { allow }).html).toContain('"about:invalid"')
  })

  it.each([
    { allow: { schemes: ['JavaScript:'] } },
    { allow: { schemes: ['vbscript'] } },
    { allow: { schemes: ['java\tscript'] } },
    { allow: { schemes: 'sms' } },
    { allow: { origins: ['cdn.example'] } },
    { allow: { origins: ['https://cdn.example/js'] } },
    { allow: { origins: ['https://*.example'] } },
    { allow: { hosts: [] } },
    { onWarning: true },
    { escape: 'html' },
    { lineEndings: 'cr' },
  ])('refuses the options %j at start-up', (options) => {
    expect(errorOf(() => createViews(options)).code).toBe('TEMPLATE_OPTION')
  })
})

describe('onWarning', () => {
  it.each([
    ['<a href="X">', 'otpauth://totp/a?secret=SECRET', 'URL_BLOCKED', "schemes: ['otpauth']"],
    ['<a href="X">', 'javascript:SECRET', 'URL_BLOCKED', 'event handler'],
    ['<a href="X">', 'data:image/svg+xml,SECRET', 'URL_BLOCKED', 'raw('],
    ['<img src="X">', 'data:text/html,SECRET', 'URL_BLOCKED', 'data:'],
    ['<img srcset="X">', 'a.png 1x, ftp:SECRET 2x', 'URL_BLOCKED', 'ftp'],
    ['<a <?= attrs({ href: x }) ?>>', 'sms:1', 'URL_BLOCKED', "['sms']"],
    [
      '<script src="X/a.js"></script>',
      'https://u:SECRET@cdn.example',
      'URL_BLOCKED',
      "origins: ['https://cdn.example']",
    ],
    ['<a href="https://a.exampleX">', 'list', 'URL_BLOCKED', 'Begin it with "/"'],
    ['<svg><set to="X"/></svg>', 'a:b', 'URL_BLOCKED', 'raw('],
    ['<a href="/listX">', '?page=2', 'URL_ENCODED', 'URLSearchParams'],
    ['<a href="/list?X">', 'a=1&b=2', 'URL_ENCODED', 'URLSearchParams'],
    ['<a href="/list?a=1X">', '&b=2', 'URL_ENCODED', 'URLSearchParams'],
    ['<a href="/appX">', '/list', 'URL_ENCODED', 'whole URL'],
    ['<a href="/files/X">', '../a', 'URL_ENCODED', '".."'],
    ['<img src="/X">', 'uploads\\a.png', 'URL_ENCODED', 'forward slashes'],
    ['<a href="?q=X">', 'a%20b', 'URL_ENCODED', 'encoded again'],
    ['<b style="X">', 'color: red', 'STYLE_BLOCKED', 'attrs({ style'],
    ['<b <?= attrs({ style: x }) ?>>', 'color: red', 'STYLE_BLOCKED', 'attrs({ style'],
    ['<b style="background: X">', 'url(/a)', 'STYLE_BLOCKED', 'url(<?= path ?>)'],
    ['<b style="background: image-set(X 1x)">', '"//a.example"', 'STYLE_BLOCKED', 'plain CSS value'],
    ['<style><?= partial("p") ?></style>', null, 'STYLE_BLOCKED', 'raw(partial('],
    ['<script>\n<?= partial("p") ?>\n</script>', null, 'SCRIPT_VALUE', 'raw(partial('],
    ['<script>go(); X</script>', 'stop()', 'SCRIPT_VALUE', 'does not run'],
    ['<script>const item_X = 1</script>', 'a', 'SCRIPT_VALUE', 'cannot be a name'],
    ['<script>window.X = 1</script>', 'a', 'SCRIPT_VALUE', 'cannot be a name'],
    ['<script>f([{}X{}])</script>', ',', 'SCRIPT_VALUE', 'cannot be a name'],
    ['<b onclick="X()">', 'go', 'SCRIPT_VALUE', 'cannot be a name'],
    ['<b hx-trigger="load delay:X">', '1s', 'SCRIPT_VALUE', 'cannot be a name'],
    ['<script>f(X)</script>', new Set([1]), 'SCRIPT_VALUE', '[...set]'],
    ['<script>f(X)</script>', { a: new Map([[1, 2]]) }, 'SCRIPT_VALUE', 'fromEntries'],
    ['<script>f(X)</script>', Number.NaN, 'SCRIPT_VALUE', 'finite'],
    ['<form action="/users/X/delete">', '..', 'URL_ENCODED', 'folder above'],
    ['<b onclick="X">', 'go()', 'SCRIPT_VALUE', 'does not run'],
    ['<script>f(X)</script>', JSON.parse('{"__proto__":1}'), 'SCRIPT_VALUE', 'JSON.parse'],
  ])('hears of %s with %j', (source, x, code, remedy) => {
    const { warnings } = renderWith(source, x)
    expect(warnings).toMatchObject([{ code: `TEMPLATE_${code}`, reason: expect.stringContaining(remedy) }])
    expect(JSON.stringify(warnings)).not.toContain('SECRET')
  })

  it('names the place, once for each place and each set of views', async () => {
    const warnings = []
    const options = { reload: true, onWarning: (warning) => warnings.push(warning) }
    const views = viewsOf(
      { page: '<?= partial("p", { x }) ?>', _p: expand('\n<a href="X"><a href="X/a">') },
      options,
    )
    views.render('page', { x: 'sms:1' })
    await views.renderAsync('page', { x: 'ftp:1' })
    const file = join(views.root, '_p.phtml')
    expect(warnings).toMatchObject([
      { file, line: 2, column: 14, message: `${file}:2:14: ${warnings[0].reason}` },
      { file, line: 2, column: 33 },
    ])
    createViews({ ...options, root: views.root }).render('page', { x: 'sms:1' })
    expect(warnings).toHaveLength(4)
    writeFileSync(file, expand('\n<a href="X">'))
    views.render('page', { x: 'sms:1' })
    expect(warnings).toHaveLength(5)
  })

  it('goes to the console by default, once for a source that is compiled again', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    const { renderString } = createViews()
    for (const x of ['sms:1', 'sms:2']) renderString(expand('<a href="X">'), { x })
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/^<string>:1:14: .*sms/)]])
  })

  it('fails every render if it throws', () => {
    const page = createViews({
      onWarning({ reason }) {
        throw new Error(reason)
      },
    }).compile(expand('<a href="X">'))
    for (const x of ['sms:1', 'sms:2']) expect(errorOf(() => page({ x })).reason).toContain('sms')
  })
})

describe('phtml check', () => {
  async function warningsOf(page, files = {}) {
    const partials = {
      _nav: "<?= typeof user === 'undefined' ? 'Sign in' : user ?>",
      _note: '<?= locals.note ?>',
      _typed: "<?props { user?: string } ?><?= typeof user === 'undefined' ?>",
    }
    const { root } = viewsOf({ ...partials, ...files, 'posts/page': `\n${expand(page)}` })
    // Away from this repository no TypeScript is found, which these tests have no need to wait for.
    const cwd = vi.spyOn(process, 'cwd').mockReturnValue(root)
    onTestFinished(() => cwd.mockRestore())
    const warnings = []
    const { problems } = await checkViews({ root, onWarning: (warning) => warnings.push(warning) })
    expect(problems).toEqual([])
    return warnings
  }

  it.each([
    ['<script>const rows = <?= JSON.stringify(x) ?></script>', 'Print the value itself'],
    ['<b x-data="<?= JSON.stringify(x) ?>">', 'Print the value itself'],
    ['<script type="application/ld+json"><?= JSON.stringify(x) ?></script>', 'Print the value itself'],
    ['<style><?= partial("note") ?></style>', 'raw(partial('],
    ['<script><?= partial("note") ?></script>', 'raw(partial('],
    ['<b style="X">', 'attrs({ style'],
    ['<script>a = <?= x ? "true" : "false" ?></script>', 'the boolean itself'],
    ['<script>a = [<?= x.join() ?>]</script>', 'the array itself'],
    ['<script>a = [1<?= x ? "," : "" ?>]</script>', 'a part of the syntax'],
    [`<b onclick="<?= x ? 'a()' : 'b()' ?>">`, 'does not run'],
    ['<input name="X" disabled="X">', 'attrs({ disabled'],
    ['<?= x.map(() => partial("typed")).join("") ?>', 'with no join'],
    ['<?= x + raw("<br>") ?>', 'with no join'],
    ['<?= escapeHtml(x) ?>', 'twice'],
    ['<?js partial("typed") ?>', 'not printed'],
    ['<script type="text/partytown">f(X)</script>', 'runs it later'],
    ['<script type="text/plain" data-category="ads">f(X)</script>', 'runs it later'],
    ['<!--[if mso]><a href="X/?t=X"><![endif]-->', 'escapeUrl'],
    ['<a href="<?= x ?? "javascript:void(0)" ?>">', 'event handler'],
    ['<a href="/a<?= x ? "?q=" + x : "" ?>">', 'URLSearchParams'],
    ['<?= partial("../nav") ?>', "partial('../nav', { user })"],
    ['<?= user ?><?= partial("nav", { x }) ?>', 'tests for user'],
    ['<?= note ?><?= partial("note") ?>', 'tests for note'],
  ])('warns of %s', async (page, remedy) => {
    expect(await warningsOf(page)).toMatchObject([{ line: 2, reason: expect.stringContaining(remedy) }])
  })

  it('warns of a relative name that a file in the root takes', async () => {
    const warnings = await warningsOf('<?= partial("./note") ?>', { 'posts/_note': '' })
    expect(warnings).toMatchObject([{ reason: expect.stringContaining('hides posts/_note.phtml') }])
  })

  it('warns of an HTML partial between the tags of XML', async () => {
    const feed = '<d><?= partial("note") ?><![CDATA[<?= partial("note") ?>]]><?= partial("item.xml") ?></d>'
    const warnings = await warningsOf('', { 'feed.xml.phtml': feed, '_item.xml.phtml': '<i><?= 1 ?></i>' })
    expect(warnings).toMatchObject([{ column: 8, reason: expect.stringContaining('CDATA') }])
  })

  it('does not warn of the right ways', async () => {
    const page = `<script>JSON.parse(<?= JSON.stringify(x) ?>); JSON.parse('<?= JSON.stringify(x) ?>')
      const html = <?= partial('note') ?></script><style><?= raw(partial('note')) ?> X { X: X }</style>
      <b style="<?= x ? 'top: 0' : '' ?>"><?= partial('nav', { user: 1 }) ?><?= partial('nav', locals) ?>
      <?= partial('nav', { ...locals }) ?><?= partial('nav', { x }) ?><?= partial('typed') ?>
      <b data-open="X"><my-tab selected="X"><?= raw(x + partial('typed')) ?><script>a[<?= x.join() ?>]</script>
      <!--[if mso]><a href="/?t=<?= escapeUrl(x) ?>"><![endif]--><script type="text/template">X</script>`
    expect(await warningsOf(page)).toEqual([])
  })

  it('prints warnings, and leaves the exit code alone', () => {
    const { status, output } = projectOf({ 'views/a.phtml': expand('<b style="X">') }).phtml('check', 'views')
    expect(output).toMatch(/^views\/a\.phtml:1:15: warning: .*\n1 template, 0 problems, 1 warning\.\n/)
    expect(status).toBe(0)
  })
})
