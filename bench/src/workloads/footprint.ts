import type { Comparison, Workload } from '../workload.js'

// Each of ours is followed by its peers.
const INSTALLS = [
  ['@dispatchkit/router'],
  ['fastify'],
  ['hono', '@hono/node-server'],
  ['express'],
  ['@dispatchkit/templates'],
  ['eta'],
  ['ejs'],
  ['@dispatchkit/cache'],
  ['keyv'],
  ['cache-manager'],
  ['bentocache'],
  ['unstorage'],
  ['@dispatchkit/cookies'],
  ['iron-session'],
  ['@fastify/secure-session'],
  ['@dispatchkit/dispatcher'],
  ['fastify', '@fastify/secure-session', 'eta', 'cache-manager'],
]

function importsVersus(name: string, peer: string, atLeast?: number): Comparison {
  const task = 'Import time'
  return {
    label: `Import of ${name} vs ${peer}`,
    of: { task, contender: `@dispatchkit/${name}` },
    over: { task, contender: peer },
    atLeast,
  }
}

/** What each package costs before it does any work. */
export default function footprint(): Workload {
  return {
    kind: 'footprint',
    title: 'Import time, installed size and dependencies',
    contenders: INSTALLS.map((packages) => ({ name: packages.join(' + '), packages })),
    comparisons: [
      importsVersus('cache', 'keyv', 1),
      importsVersus('templates', 'eta', 1),
      importsVersus('dispatcher', 'hono + @hono/node-server', 1),
      importsVersus('router', 'hono + @hono/node-server'),
      importsVersus('cookies', 'iron-session'),
    ],
  }
}
