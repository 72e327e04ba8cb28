import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { tempFolder } from '@dispatchkit/test-support'
import { expect, it } from 'vitest'
import { root } from './repository.js'

const SUITES = `describeWith(['redis-server', 'nginx'], 'behind a proxy', () => {})
  describeWith(['saslpasswd2'], 'with a password', () => {})`

/** Runs suites with a PATH on which there is no program. */
function runWithoutPrograms(env, suites = SUITES) {
  const folder = tempFolder(
    {
      'vitest.config.mjs': `import { SkipReporter } from '../../../test-support/src/skip-reporter.ts'
        export default { test: { reporters: ['default', new SkipReporter()] } }`,
      'some.test.js': `import { describeWith, describeWithMount } from '@dispatchkit/test-support'
        ${suites}`,
    },
    join(root, 'tests/.scratch'),
  )
  const vitest = join(root, 'node_modules/vitest/vitest.mjs')
  const options = { cwd: folder, env: { ...env, PATH: folder, NO_COLOR: '1' }, encoding: 'utf8' }
  return spawnSync(process.execPath, [vitest, 'run'], options)
}

it('a run ends by naming the skipped suites and the line that installs their programs', () => {
  const { status, stdout } = runWithoutPrograms({})
  expect(status).toBe(0)
  expect(stdout).toContain('some.test.js: behind a proxy [needs redis-server, nginx]')
  expect(stdout.trim().split('\n').at(-1)).toBe('  sudo apt-get install nginx redis-server sasl2-bin')
})

it('DISPATCHKIT_NO_SKIP makes a skip a failure', () => {
  const { status, stderr } = runWithoutPrograms({ DISPATCHKIT_NO_SKIP: '1' })
  expect(status).toBe(1)
  expect(stderr).toContain('Missing: saslpasswd2')
})

it('a suite that may not mount is skipped by name, even with DISPATCHKIT_NO_SKIP', () => {
  const suite = `describeWithMount('tmpfs', 'on a full disk', () => {})`
  const { status, stdout } = runWithoutPrograms({ DISPATCHKIT_NO_SKIP: '1' }, suite)
  expect(status).toBe(0)
  expect(stdout).toContain('some.test.js: on a full disk [must mount tmpfs, as root]')
})
