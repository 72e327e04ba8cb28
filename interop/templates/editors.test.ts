import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { tempFolder } from '@dispatchkit/test-support'
import { getFileInfo } from 'prettier'
import { createHighlighter } from 'shiki'
import { afterAll, expect, it } from 'vitest'

const ROOT = join(import.meta.dirname, '../..')
const read = (file) => JSON.parse(readFileSync(join(ROOT, 'editors/vscode', file), 'utf8'))
const { contributes } = read('package.json')
const grammar = read(contributes.grammars[0].path)
const highlighter = await createHighlighter({ themes: ['nord'], langs: ['html', 'typescript', grammar] })
afterAll(() => highlighter.dispose())

/** The scopes at the last occurrence of `word`. */
function scopesAt(source, word) {
  const lines = highlighter.codeToTokensBase(source, {
    lang: grammar.name,
    theme: 'nord',
    includeExplanation: 'scopeName',
    tokenizeTimeLimit: 0,
  })
  const byCharacter = lines.flatMap((line) => [
    ...line
      .flatMap((token) => token.explanation)
      .flatMap(({ content, scopes }) => Array(content.length).fill(scopes.map((scope) => scope.scopeName))),
    [],
  ])
  return byCharacter[source.lastIndexOf(word)]
}

it('ties the grammar to .phtml files', () => {
  const [language] = contributes.languages
  expect(language.extensions).toEqual(['.phtml'])
  expect(contributes.grammars[0]).toMatchObject({ language: language.id, scopeName: grammar.scopeName })
  expect(read(language.configuration).comments.blockComment).toEqual(['<?#', '?>'])
})

it.each([
  ['<p><?= format(a) ?></p>', 'format', 'entity.name.function.js'],
  ['<p><?= a ?></p>', '?>', 'punctuation.section.embedded.end.phtml'],
  ['<?js if (a) { ?>b<?js } else { ?>c<?js } ?>', 'else', 'keyword.control.conditional.js'],
  ['<?js\nconst a = 1\nconst b = 2\n?>', 'const', 'storage.type.js'],
  ['<a href="/a/<?= id(1) ?>">b</a>', 'id', 'entity.name.function.js'],
  ['<a title="<?= a ?>" href="b">c</a>', 'href', 'entity.other.attribute-name.html'],
  ['<input <?= attrs({ a }) ?>>', 'attrs', 'entity.name.function.js'],
  ["<script>go('<?= id(1) ?>')</script>", 'id', 'entity.name.function.js'],
  ['<style>a { color: <?= pick(1) ?> }</style>', 'pick', 'entity.name.function.js'],
  ['<!-- <?= id(1) ?> -->', 'id', 'entity.name.function.js'],
  ['<?# a <?= note ?>', 'note', 'comment.block.phtml'],
  ['<?js /* a\n?> note */ ?>', 'note', 'comment.block.js'],
  ["<?= 'a ?> more' ?>", 'more', 'string.quoted.single.js'],
  ['<?= `a\n?> more` ?>', 'more', 'string.template.js'],
  ['<?props {\n  post: { title: string }\n} ?>', 'string', 'support.type.primitive.ts'],
  ['<?php echo 1 ?>', '<?php', 'invalid.illegal.php-tag.phtml'],
  ['<?xml version="1.0"?>', 'version', 'entity.other.attribute-name.html'],
])('in %j, marks %s as %s, and returns to HTML', (source, word, scope) => {
  expect(scopesAt(source, word)).toContain(scope)
  expect(scopesAt(`${source}\nafter`, 'after')).toEqual([grammar.scopeName])
})

it.each([
  '<?js for (const a of b) { ?>',
  '<?js a.forEach((b) => { ?>',
  "<?js a() // it's done ?>",
  "<?= a.replace(/'/g, '') ?>",
  '<?= a ? b : c?>',
  '<?props Locals ?>',
])('ends the tag %j where the compiler does', (tag) => {
  expect(scopesAt(`${tag}after, isn't it`, 'after')).toEqual([grammar.scopeName])
})

it('has Prettier ignore the templates of a new project', async () => {
  const folder = tempFolder({})
  const command = join(ROOT, 'packages/dispatcher/bin/dispatchkit.js')
  expect(spawnSync(process.execPath, [command, 'new', folder, '--no-install']).status).toBe(0)
  const isIgnored = async (file) =>
    (await getFileInfo(join(folder, file), { ignorePath: join(folder, '.prettierignore') })).ignored
  expect([await isIgnored('views/users/show.phtml'), await isIgnored('app.js')]).toEqual([true, false])
})
