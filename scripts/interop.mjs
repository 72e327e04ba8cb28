import { run, setUp } from './workspace.mjs'

setUp({ extras: ['interop'] })
run('vitest', 'run', '--config', 'interop/vitest.config.ts', ...process.argv.slice(2))
