import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { checkViews } from '../src/check.js'
import { projectOf } from './project.js'

const compilerOptions = { strict: true, module: 'nodenext', rootDir: 'src', noUnusedLocals: true, types: [] }
const tsconfigWith = (options) =>
  `// A comment\n${JSON.stringify({ compilerOptions: { ...compilerOptions, ...options }, include: ['src'] })}`
/** The default libraries hold the DOM, whose globals a template must not see. They are slow to parse. */
const WITH_DOM = { 'tsconfig.json': tsconfigWith({}) }
const SOUND = {
  'tsconfig.json': tsconfigWith({ lib: ['es2022'] }),
  'src/posts.ts': `export interface Post { title: string; comments: string[] }
    declare global { namespace Phtml { interface Helpers { shout(text: string): string } } }`,
  'views/layout.phtml': '<title><?= content("title") ?? site ?></title><?= body ?>',
  'views/posts/show.phtml': `<?props {
  post: import('../../src/posts.js').Post // the subject
  note?: string
  aside?: SafeHtml
} ?>
<?js layout('layout'); block('title', () => { ?><?= shout(post.title) ?><?js }) ?>
<?js const seen = []; function twice(n) { return n * 2 } ?>
<?js for (const comment of post.comments) { seen.push(comment) ?>
  <p <?= attrs({ hidden: !comment }) ?>><?= partial('comments/item', { comment }) ?></p>
<?js } ?>
<?= locals.note ?> <?= typeof aside !== 'undefined' && aside ?> <?= Math.max(await twice(1), seen.length) ?>`,
  'views/comments/_item.phtml': '<?props { comment: string } ?><?= comment ?>',
}

const positions = (output) => output.match(/^\S+?:\d+:\d+/gm)

describe.each([6, 7])('with TypeScript %i', (version) => {
  it('passes sound templates, and leaves nothing behind', () => {
    const { phtml, folder } = projectOf(
      { ...SOUND, ...WITH_DOM, 'src/other.ts': 'export const a: string = 1' },
      version,
    )
    expect(phtml('check', 'views')).toEqual({ status: 0, output: '3 templates, 0 problems.\n' })
    expect(readdirSync(folder).sort()).toEqual([
      'node_modules',
      'package.json',
      'src',
      'tsconfig.json',
      'views',
    ])
  })

  it('finds each mistake at its line and column', () => {
    const wrong = [
      "<?props { post: import('../src/posts.js').Post, note?: string } ?>",
      '<h1>é😀 <?= post.titel ?></h1>',
      "<?= partial('comments/item', {}) ?>",
      '<?= autor ?> <?= name ?>',
      '<?= note ?>',
      '<?= shout(1) ?>',
      "<?= partial('nowhere') ?>",
    ]
    const files = { 'views/a.phtml': `\uFEFF${wrong.join('\r\n')}`, 'views/b.phtml': '<p>\n<?= 1 + * 2 ?>' }
    const { status, output } = projectOf({ ...SOUND, ...WITH_DOM, ...files }, version).phtml('check', 'views')
    expect(status).toBe(1)
    expect(positions(output)).toEqual([
      ...['2:18', '3:30', '4:5', '4:18', '5:5', '6:11', '7:13'].map((at) => `views/a.phtml:${at}`),
      'views/b.phtml:2:9',
    ])
    for (const words of [
      "Did you mean 'title'",
      "'comment' is missing",
      '"autor" is not defined',
      'locals.note',
    ]) {
      expect(output).toContain(words)
    }
  })

  it('writes a declaration that checks render calls', () => {
    const calls = `import { createViews } from '@dispatchkit/templates'
      import type { Post } from './posts.js'
      declare const post: Post
      const views = createViews()
      views.render('posts/show', { post, site: 'for the layout' }, { layout: false })
      views.render('layout')
      views.render(String(1), { any: 1 })
      views.partial('comments/item', { comment: 'a' })
      views.render('posts/show', { post: 1 })
      views.render('posts/show')
      views.render('posts/shwo', { post })
      views.renderAsync('posts/show', { post, aside: 'not HTML' })
      views.partial('comments/item', { comment: 'a', extra: 1 })`
    const { phtml, tsc } = projectOf({ ...SOUND, ...WITH_DOM, 'src/app.ts': calls }, version)
    expect(tsc()).toEqual({ status: 0, output: '' })
    expect(phtml('check', 'views', '--declaration', 'src/types/views.d.ts').status).toBe(0)
    expect(tsc().output.match(/^\S+\(\d+/gm)).toEqual([9, 10, 11, 12, 13].map((line) => `src/app.ts(${line}`))
  })

  it('works with no tsconfig, and knows helpers from a module and from a dependency', () => {
    const { phtml } = projectOf(
      {
        'package.json': '{ "dependencies": { "kit": "1" } }',
        'node_modules/kit/package.json': '{ "types": "index.d.ts", "phtml": { "types": "kit" } }',
        'node_modules/kit/index.d.ts':
          'export {}; declare global { namespace Phtml { interface Helpers { url(): string } } }',
        'helpers.js': 'export const year = () => 2000',
        'views/a.html': '<?props {} ?><?= url().length + year() ?>\n<?= year().length ?>',
      },
      version,
    )
    const { output } = phtml('check', 'views', '--extension', '.html', '--helpers', 'helpers.js')
    expect(positions(output)).toEqual(['views/a.html:2:12'])
  })

  it.each([
    ['src/broken.ts', 'const = 1', 'src/broken.ts:1:'],
    ['tsconfig.json', '{ "compilerOptions": { "nonsense": true } }', 'nonsense'],
    ['views/a.phtml', '<?props { a: } ?>', 'views/a.phtml:1:14'],
  ])('does not pass when %s is broken', (file, text, words) => {
    const { status, output } = projectOf({ ...SOUND, [file]: text }, version).phtml('check', 'views')
    expect(output).toContain(words)
    expect(status).toBe(1)
  })
})

it('compiles every template without TypeScript, and says that types were not checked', () => {
  const { status, output } = projectOf({ ...SOUND, 'views/a.phtml': '<b <?= a ?>>' }).phtml('check', 'views')
  expect([status, positions(output)]).toEqual([1, ['views/a.phtml:1:4']])
  expect(output).toContain('Types were not checked')
})

it('checks the locals of a partial that has a relative name', () => {
  const page =
    "<?= partial('./item', { comment: 'a' }) ?>\n<?= partial('../comments/item', { comment: 1 }) ?>"
  const { output } = projectOf({ ...SOUND, 'views/comments/page.phtml': page }, 7).phtml('check', 'views')
  expect(positions(output)).toEqual(['views/comments/page.phtml:2:35'])
})

it('gives problems as data', async () => {
  const { folder } = projectOf({ 'views/a.phtml': '<?props { a: number } ?>\n<?= a.b ?>' }, 7)
  expect(await checkViews({ root: join(folder, 'views') })).toEqual({
    problems: [
      { file: join(folder, 'views/a.phtml'), line: 2, column: 7, message: expect.stringContaining("'b'") },
    ],
    templates: 1,
    typesChecked: true,
  })
})

it.each([
  [[], 'Usage'],
  [['lint'], 'no command'],
  [['check'], 'Name the folder'],
  [['check', 'nowhere'], 'does not exist'],
  [['check', 'src'], 'no .phtml file'],
  [['check', 'views', '--fast'], '--fast'],
  [['check', 'views', '--declaration', 'src/mine.d.ts'], 'was not written by'],
  [['build', 'views', '--out', 'src/mine.js'], 'was not written by'],
])('refuses the command line %j', (args, words) => {
  const { phtml, folder } = projectOf({ ...SOUND, 'src/mine.d.ts': '// Mine' })
  const { status, output } = phtml(...args)
  expect(output).toContain(words)
  expect(status).toBe(2)
  expect(readFileSync(join(folder, 'src/mine.d.ts'), 'utf8')).toBe('// Mine')
})

it('takes several folders and --xml, and skips dot files and node_modules', () => {
  const broken = '<?js ) ?>'
  const { phtml } = projectOf({
    'a/feed.phtml': '<title/><?= 1 ?>',
    'a/.draft.phtml': broken,
    'a/node_modules/other.phtml': broken,
    'b/page.phtml': '',
  })
  expect(phtml('check', 'a', 'b', '--xml').output).toContain('2 templates, 0 problems.')
})
