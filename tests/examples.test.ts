import { resolve } from 'node:path'
import { examples } from '@dispatchkit/test-support'
import { expect, it } from 'vitest'
import { fileNameOf, filesOf } from './guide.js'
import { manual, root } from './repository.js'
import { typeErrorsOfEach } from './type-errors.js'

const pages = process.env.PAGES?.split(' ') ?? manual

function programOf(page: string) {
  const blocks = examples(resolve(root, page)).filter(({ lang }) => lang === 'ts')
  const named = blocks.map(({ line, code, given }) => ({
    code: `${fileNameOf(code) ? '' : `// line-${line}.ts\n`}${code}\n${given}`,
  }))
  return { 'none.ts': '', ...filesOf(named) }
}

// One program a page, since an example may declare global types for the ones below it.
it('the examples of every page type-check', { timeout: 240_000 }, () => {
  const programs = pages.map((page) => [page.replace(/\W/g, '_'), programOf(page)])
  expect(typeErrorsOfEach(Object.fromEntries(programs))).toBe('')
})

it("notices each example that is wrong, and one that leans on another page's types", () => {
  const errors = typeErrorsOfEach({
    first: { 'wrong.ts': "import { nothing } from '@dispatchkit/cache'" },
    second: { 'sound.ts': 'declare global { var elsewhere: number }\nelsewhere++' },
    third: { 'wrong.ts': 'elsewhere++' },
  })
  expect(errors.trim().split('\n')).toEqual([
    expect.stringMatching(/^first.wrong\.ts.*nothing/),
    expect.stringMatching(/^third.wrong\.ts.*elsewhere/),
  ])
})
