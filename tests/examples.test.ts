import { resolve } from 'node:path'
import { examples } from '@dispatchkit/test-support'
import { expect, it } from 'vitest'
import { fileNameOf, filesOf } from './guide.js'
import { manual, root } from './repository.js'
import { typeErrors } from './type-errors.js'

const pages = process.env.PAGES?.split(' ') ?? manual

// One program a page, since an example may declare global types for the ones below it.
it.each(pages)('the examples of %s type-check', (page) => {
  const blocks = examples(resolve(root, page)).filter(({ lang }) => lang === 'ts')
  const named = blocks.map(({ line, code, given }) => ({
    code: `${fileNameOf(code) ? '' : `// line-${line}.ts\n`}${code}\n${given}`,
  }))
  expect(typeErrors({ 'none.ts': '', ...filesOf(named) })).toBe('')
})

it('notices an example that is wrong', () => {
  expect(typeErrors({ 'wrong.ts': "import { nothing } from '@dispatchkit/cache'" })).toContain('nothing')
})
