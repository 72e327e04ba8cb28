// A quick run against the workspace. tests/installing runs the same file against the tarballs and the git install.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { it } from 'vitest'
import { jestFiles } from '../../tests/installing/jest.js'
import { entries } from '../../tests/repository.js'
import { node, project } from './support.js'

it("every entry loads and works in Jest's default mode", async () => {
  const jest = createRequire(import.meta.url).resolve('jest/bin/jest')
  // It rejects with Jest's report if a test fails, or if there is none.
  await node(
    join(project(await jestFiles(entries)), 'jest'),
    jest,
    '--no-cache',
    '--no-watchman',
    '--forceExit',
  )
})
