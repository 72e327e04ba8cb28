import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { examples, tempFolder } from '@dispatchkit/test-support'
import { describe, expect, it } from 'vitest'
import { convertFolder } from '../src/convert/convert-folder.js'
import { createViews } from '../src/index.js'
import { PACKAGE, projectOf } from './project.js'

const DIRECTIVE = '<?# @printFalse ?>'

function convert(files, out = tempFolder({})) {
  const root = tempFolder(files)
  const { findings } = convertFolder({ root, out, extension: '.ejs', escapes: true })
  return {
    out,
    listed: findings.map(
      ({ file, line, isProblem, message }) =>
        `${relative(file.startsWith(out) ? out : root, file)}:${line} ${isProblem ? 'problem' : 'warning'} ${message}`,
    ),
    read: (name = 'page') => readFileSync(join(out, `${name}.phtml`), 'utf8'),
    render: (locals = {}, name = 'page') => createViews({ root: out }).render(name, locals),
  }
}

describe('with nothing for a person to do', () => {
  it.each([
    ['<%=a%><%if(b){%>c<%}%>', '<?= a ?><?js if(b){ ?>c<?js } ?>'],
    ['  <%_ if (a) { _%>\nb\n<% } -%>\n', '  <?js if (a) { ?>\nb\n<?js } ?>\n'],
    ['<%= a -%>\nb', '<?= a\n?>b'],
    ['<%= a // why %>', '<?= a // why ?>'],
    ['<%= locals.a %>', '<?= locals.a ?>'],
    ['<%= typeof layout %>', '<?= typeof locals.layout ?>'],
    ['<% var a = 1 %><%= a %>', '<?js var a = 1 ?><?= a ?>'],
    ['<% if (b) { var a = 1 } %><%= a %>', '<?js var { a } = locals ?><?js if (b) { var a = 1 } ?><?= a ?>'],
    ['<%- a ? "<br>" : "" %>', '<?= raw(a ? "<br>" : "") ?>'],
    ['<script>a = <%- JSON.stringify(a, null, 2) %></script>', '<script>a = <?= a ?></script>'],
    [`<b onclick="a('<%= a %>')">`, `<b onclick="a('<?= a ?>')">`],
    ["<script>a = '<%= a.length %>'</script>", "<script>a = '<?= a.length ?>'</script>"],
    ['<script>a = <%= Math.floor(a) %></script>', '<script>a = <?= Math.floor(a) ?></script>'],
    ["<%- include('part') %>", "<?= partial('part', locals) ?>"],
    ["<%- await include('./part.ejs', data) %>", "<?= await partial('part', { ...locals, ...data }) ?>"],
    ["<%= include('part') %>", "<?= String(partial('part', locals)) ?>"],
    ["<%- include('part'), { a } %>", "<?= partial('part', locals) ?>"],
    ['<% include part %>', "<?= partial('part', locals) ?>"],
  ])('converts %j', (source, result) => {
    const { read, listed } = convert({ 'page.ejs': source, 'part.ejs': 'part' })
    expect({ text: read().replace(DIRECTIVE, ''), listed }).toEqual({ text: result, listed: [] })
  })

  it('finds an include beside its caller first, and passes the locals on', () => {
    const { render } = convert({
      'nav.ejs': 'root',
      'admin/nav.ejs': "admin <%= typeof user === 'undefined' ? 'nobody' : user %>",
      'admin/page.ejs':
        "<%- include('./nav') %>, <%- include('nav', { user: 'Bo' }) %>, <%- include('../nav') %>",
    })
    expect(render({ user: 'Ada' }, 'admin/page')).toBe('admin Ada, admin Bo, root')
  })

  it('passes the variables in scope to the include directive of EJS 2, at any depth', () => {
    const { render } = convert({
      'page.ejs':
        '<% var unit = "kg"; rows.forEach(function (row) { %><%- include parts/row.ejs %><% }); let late %>',
      'parts/row.ejs': '[<% include cell %>]',
      'parts/cell.ejs': '<%= row %><%= unit %><%= typeof late %>',
    })
    expect(render({ rows: [1, 2] })).toBe('[1kgundefined][2kgundefined]')
  })

  it('passes an undeclared loop variable to an include, as a global reached it', () => {
    const { render } = convert({
      'page.ejs': "<% for (row of rows) { %><%- include('row') %><% } %>",
      'row.ejs': '<%= row %>;',
    })
    expect(render({ rows: [1, 2] })).toBe('1;2;')
  })

  it('renames a variable that strict mode reserves, and no property', () => {
    const { render } = convert({
      'page.ejs':
        "<%= public %><% all.forEach((package) => { %><%- include('part', { package }) %><% include part %><% }) %>",
      'part.ejs': '<% const { private = 0 } = package %>[<%= package.public %><%= private %>]',
    })
    expect(render({ public: 'a', all: [{ public: 'b', private: 'c' }] })).toBe('a[bc][bc]')
  })

  it.each([
    '<a href="/?a=<%= a %>" id=<%= a %>><%= a %><script>f(<%= a %>)</script>',
    '<%- a %>',
    '<%- (1, a) %>',
    "<%- a && '<br>' %>",
    "<%- a && include('part') %>",
    `<b title="<%- a && include('part') %>">`,
    '<input <%= a %>>',
    "<input <%- a && 'checked' %>>",
    "<script>b.innerHTML = '<%= a %>'</script>",
    '<rss><![CDATA[<%= a && 1 %>]]></rss>',
  ])('prints false as a word in %s', (source) => {
    const { render } = convert({ 'page.ejs': source, 'part.ejs': '' })
    const name = source.startsWith('<rss') ? 'page.xml' : 'page'
    expect(render({ a: false }, name)).toBe(source.replace(/<%.*?%>/g, 'false'))
  })

  it('adds no directive to a view that cannot print false', () => {
    expect(convert({ 'page.ejs': "<%= a ? 'b' : c + 1 %>" }).read()).toBe("<?= a ? 'b' : c + 1 ?>")
  })

  it('keeps the entities that EJS leaves in CDATA, and lets no value end the section', () => {
    const { render } = convert({ 'page.xml.ejs': '<d><![CDATA[<%= a %> <%- a %>]]></d>' })
    expect(render({ a: '<b>]]>' }, 'page.xml')).toBe('<d><![CDATA[&lt;b&gt;]]&gt; <b>]]]]><![CDATA[>]]></d>')
  })

  it.each([
    ['<p style="white-space: pre-line">', '</p>'],
    ['<p class="whitespace-pre">', '</p>'],
    ['<pre>', '</pre>'],
  ])('keeps the blank lines of a view that is included in %s', (start, end) => {
    const { render } = convert({
      'page.ejs': `${start}<%- include('part') %>${end}`,
      'part.ejs': 'a\n<% ; %>\nb',
    })
    expect(render()).toBe(`${start}a\n\nb${end}`)
  })

  it('drops the line breaks around contentFor, and keeps each line in its place', () => {
    const source = "main\n<%- contentFor('a') %>\none\n<%- contentFor('b') %>\ntwo"
    const { out, read } = convert({ 'page.ejs': source, 'layout.ejs': '[<%- a %>][<%- body %>][<%- b %>]' })
    expect(createViews({ root: out, layout: 'layout' }).render('page')).toBe('[one][main][two]')
    expect(read().split('\n')).toHaveLength(5)
  })

  it('makes JSON in a script safe', () => {
    const { render } = convert({ 'page.ejs': '<script>a = <%- JSON.stringify(a) %></script>' })
    expect(render({ a: '</script>' })).toBe('<script>a = "\\u003c/script\\u003e"</script>')
  })

  const SOURCE = '<p>é<%= a -%>\n</p>\n'
  it.each([
    ['a byte-order mark', 'page.ejs', `\uFEFF${SOURCE}`],
    ['CRLF', 'page.ejs', SOURCE.replaceAll('\n', '\r\n')],
    ['UTF-16', 'page.ejs', Buffer.from(`\uFEFF${SOURCE}`, 'utf16le')],
    ['an ending in capitals', 'page.EJS', SOURCE],
  ])('reads a file with %s', (_, name, content) => {
    expect(convert({ [name]: content }).render({ a: 1 })).toBe('<p>é1</p>\n')
  })

  it('keeps CRLF in the file', () => {
    expect(convert({ 'page.ejs': 'a\r\n<%= b %>\r\n' }).read()).toBe(`${DIRECTIVE}a\r\n<?= b ?>\r\n`)
  })
})

describe('the list', () => {
  it.each([
    ['<%- html %>', 'warning <%- became raw(…)'],
    ['<script>a = <%- JSON.stringify(a, hide) %></script>', 'warning <%- became raw(…)'],
    ['<script>a = [<%= list %>]</script>', 'warning Here a value is printed as JSON'],
    ["<script>a.innerHTML = '<%= b %>'</script>", 'warning This string seems to be used as HTML'],
    ["<script>a = '<%= b %>'</script>", 'warning This value reaches the script with no entities'],
    ["<script>a.innerHTML = '<%= flat.floor %>'</script>", 'warning This string seems to be used as HTML'],
    ["<script>a = '<%= JSON.stringify(b) %>'</script>", 'warning This value reaches the script'],
    ["<script>{} /'/.test(a); a = [<%= list %>]</script>", 'warning Here a value is printed as JSON'],
    ['<img src="data:image/png;base64,<%= a %>">', 'warning Here "=" is percent-encoded'],
    ['<%= this.a %>', 'warning "this" is undefined'],
    ['<% if (a) { function f() {} } f() %>', 'warning f() is used outside the block'],
    ['<%= raw %>', 'warning A local named raw'],
    ['<% a = locals.a || 1 %><%= locals.a %>', 'warning Setting a does not change locals.a'],
    ['<input <%= state %>>', 'warning Between attributes, print attrs('],
    ["<input <%= a && 'checked' %>>", 'warning When the condition fails, this prints nothing'],
    ["<input<%= a ? ' checked' : false %>>", 'warning When the condition fails, this prints nothing'],
    ['<p style="<%= style %>">', 'warning '],
    ['<%- include(name) %>', 'warning The name of this include is computed'],
    ["<%- include('../outside') %>", 'warning There is no "../outside"'],
    ["<%- include('twin') %>", 'warning partial() prefers _twin.ejs to twin.ejs'],
    ["<%- include('counter') %><%= count %>", 'warning The included view assigns count'],
    ["<script><%- include('_twin') %></script>", 'warning This partial is printed with raw(…)'],
    ['<% locals.a = 1 %><%= a %>', 'warning Setting locals.a does not change a'],
    ['<% const raw = 1 %>', 'warning This variable hides the built-in raw()'],
    ["<% __append('a') %>", 'warning __append is internal to EJS'],
    ['<p>50%></p>', 'warning This "%>" closes no tag'],
    ['<%- body %>', 'warning This is a layout'],
    ["<% layout('none') %>", 'warning There is no layout "none"'],
    ["<% block('a').prepend('b') %>", 'warning A block has no prepend()'],
    ["<% if (a) { %><%= contentFor('b') %><% } %>", 'warning Put this section in a block'],
    ['<% if (a) { %><a href="<% } %>">', 'problem One path through this code'],
  ])('has %j by file and line', (source, start) => {
    const others = { 'twin.ejs': '', '_twin.ejs': '', 'counter.ejs': '<% count = 1 %>' }
    const { listed } = convert({ 'page.ejs': `<%= y -%>\n<%= z %>\n${source}\n`, ...others })
    expect(listed).toEqual([expect.stringContaining(`page.phtml:3 ${start}`)])
  })

  it.each([
    ['\n<% a', 'This "<%" has no matching "%>"'],
    ['\n<%=: a | upcase %>', 'Unexpected ":"'],
    [Buffer.from('\ncafé', 'latin1'), 'This file is in an encoding other than'],
  ])('names the EJS file for %j, and converts the others', (source, reason) => {
    const { listed, out, read } = convert({ 'bad.ejs': source, 'page.ejs': 'a' })
    expect(listed).toEqual([expect.stringContaining(`bad.ejs:2 problem ${reason}`)])
    expect([existsSync(join(out, 'bad.phtml')), read()]).toEqual([false, 'a'])
  })

  it('gives the new name of a feed', () => {
    const { listed, read } = convert({ 'feed.ejs': '<rss><title/></rss>' })
    expect(listed).toEqual([expect.stringContaining('its name is "feed.xml"')])
    expect(read('feed.xml')).toBe('<rss><title/></rss>')
  })
})

it('never overwrites a file or follows a link, and can be run again', () => {
  const files = { 'page.ejs': 'a', 'same.ejs': 'b', 'link.ejs': 'c' }
  const out = tempFolder({})
  symlinkSync(join(out, 'nowhere'), join(out, 'link.phtml'))
  convert(files, out)
  writeFileSync(join(out, 'page.phtml'), 'edited')
  const { listed, read } = convert(files, out)
  expect(listed.map((line) => line.split(',')[0])).toEqual([
    'link.phtml:1 problem This file exists',
    'page.phtml:1 problem This file exists',
  ])
  expect([read(), existsSync(join(out, 'nowhere'))]).toEqual(['edited', false])
})

describe('the command', () => {
  it('does what the manual shows', () => {
    const blocks = examples(join(PACKAGE, '../../docs/from-ejs.md')).map(({ code }) => code)
    const [command, before, after, report] = blocks
    const { folder, phtml } = projectOf({
      'old-views/posts/show.ejs': before,
      'old-views/partials/head.ejs': '',
    })
    const { status, output } = phtml(...command.split('\n')[0].split(' ').slice(2))
    expect([status, output.split('\n\n')[0]]).toEqual([0, report.trimEnd()])
    expect(readFileSync(join(folder, 'views/posts/show.phtml'), 'utf8')).toBe(after)
  })

  it.each([
    [['old'], 2, 'phtml convert old-views --out views'],
    [['none', '--out', 'new'], 2, 'none is not a folder'],
    [['old', '--out', 'package.json'], 2, '--out must name a folder'],
    [['old', '--out', 'new', '--extension', 'html'], 2, 'There is no .html file in old'],
    [['old', '--out', 'new'], 1, 'Wrote 0 of 1 view to new: 1 problem, 0 warnings.'],
  ])('given %j, exits with %i', (args, status, words) => {
    const { phtml } = projectOf({ 'old/bad.ejs': '<% }' })
    expect(phtml('convert', ...args)).toEqual({ status, output: expect.stringContaining(words) })
  })
})
