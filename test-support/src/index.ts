export * from './browser.js'
export { describeWith, describeWithMount } from './describe-with.js'
export { examples } from './examples.js'
export { tempFolder } from './folders.js'
export { freePort } from './ports.js'
export { programPath } from './programs.js'
export * from './servers.js'
export { waitFor } from './wait.js'

/** Settings for `fc.assert`: the same cases on every run, unless SEED asks for others. */
export const seeded = { seed: Number(process.env.SEED ?? 20_260_101) }
