import { run, setUp } from './workspace.mjs'

setUp({ extras: ['bench'] })
run('node', 'bench/dist/main.js', ...process.argv.slice(2))
