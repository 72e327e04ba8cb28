import { setUp } from './workspace.mjs'

setUp({ task: process.argv[2], extras: ['bench'] })
