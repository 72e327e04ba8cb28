import { expect, it } from 'vitest'
import { blocksOf, filesOf } from '../guide.js'
import { root } from '../repository.js'
import { emptyFolder } from './folder.js'

const folder = emptyFolder()

it("the tutorial's commands work as they are printed, from an empty folder", async () => {
  const blocks = blocksOf('docs/tutorial.md')
  const [setUp, , check] = blocks.filter(({ lang }) => lang === 'sh').map(({ code }) => code)
  await folder.run('sh', '-ec', setUp.replaceAll('/path/to/dispatchkit', `'${root}'`))
  const output = await folder.at('notices').write(filesOf(blocks)).run('sh', '-ec', check)
  expect(output).toMatch(/pass 2\b[\s\S]*No problems/)
})
