import { defineConfig } from 'vitest/config'
import { SkipReporter } from './test-support/src/skip-reporter.js'

export default defineConfig({
  test: {
    include: ['{packages,apps}/*/{src,test}/**/*.test.ts', '{tests,test-support,bench}/**/*.test.ts'],
    exclude: ['**/node_modules/**', '**/dist/**', '**/fixtures/**', '**/.scratch/**'],
    reporters: ['default', new SkipReporter()],
    // Built packages load as they do for users: through Node, once per process.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    // Generous, since suites start real servers. Speed is measured in bench/, not here.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // Where this is set, Node parses every root certificate as it starts, in each of the tests' many processes.
    // The tests reach no server but their own.
    env: { NODE_EXTRA_CA_CERTS: '' },
    maxWorkers: 2,
  },
})
