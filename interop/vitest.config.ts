import { defineConfig } from 'vitest/config'
import base from '../vitest.config.js'

// Apart from the default run, so that `npm start` and `npm test` do not install these peers.
export default defineConfig({
  test: { ...base.test, root: import.meta.dirname, include: ['**/*.test.ts'], testTimeout: 120_000 },
})
