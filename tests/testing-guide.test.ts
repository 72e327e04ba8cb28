import { expect, it } from 'vitest'
import { blocksOf, filesOf, projectOf, runNode } from './guide.js'

it('every test that the guide prints passes', async () => {
  const files = filesOf(blocksOf('docs/testing.md'))
  const output = await runNode(projectOf(files), '--import', 'tsx', '--test', 'app.test.ts')
  expect(output).toMatch(new RegExp(`pass ${files['app.test.ts'].match(/^test\(/gm).length}\\b`))
})
