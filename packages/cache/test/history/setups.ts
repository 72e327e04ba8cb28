import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { tempFolder } from '@dispatchkit/test-support'
import { build } from 'rolldown'
import { PACKAGE } from '../support/processes.js'
import type { Fault, Setup } from './fleet.js'

export const DIST = join(PACKAGE, 'dist')
export const SRC = join(PACKAGE, 'src')

const MAX_STALENESS_MS = 100
/** Copies expire by the wall clock, which is read in whole milliseconds, and calls are timed by the monotonic one. */
const CLOCK_SLACK_MS = 5

const EVENTUAL = { timeout: '20s', faults: ['none', 'kill'] as Fault[] }
const STRICT = {
  timeout: '400ms',
  options: { consistency: 'strict', maxStaleness: `${MAX_STALENESS_MS}ms` },
  guarantee: { lag: MAX_STALENESS_MS + CLOCK_SLACK_MS, fenced: true },
  faults: ['none', 'cut', 'snapshot', 'cut and kill', 'freeze', 'promote', 'kill'] as Fault[],
}
const TIERS = { providers: ['memory', 'redis'], pick: 'traverse' } satisfies Partial<Setup>
const SHARED_TIER = { ...TIERS, providers: ['memory', 'files', 'redis'], bus: true } satisfies Partial<Setup>

export const SETUPS = {
  'Redis alone': { ...EVENTUAL, providers: ['redis'], guarantee: { lag: 0 } },
  'tiers and a bus': { ...EVENTUAL, ...TIERS, bus: true, guarantee: { lag: 'bus' } },
  'a shared tier and a bus': { ...EVENTUAL, ...SHARED_TIER, guarantee: { lag: 'bus' } },
  'tiers and a bus, cut off': {
    ...EVENTUAL,
    ...TIERS,
    bus: true,
    faults: ['cut'],
    guarantee: { lag: 'bus', ownOnly: true },
  },
  'strict, Redis alone': { ...STRICT, providers: ['redis'], guarantee: { lag: 0, fenced: true } },
  'strict, a fallback': { ...STRICT, providers: ['redis', 'memory'] },
  'strict, tiers': { ...STRICT, ...TIERS },
  'strict, a shared tier and a bus': { ...STRICT, ...SHARED_TIER },
} satisfies Record<string, Setup>

type Edit = [file: string, text: string, replacement: string]

/** Each safeguard, as the edits to the source that take it out, and a run that must then fail. */
export const SAFEGUARDS: Record<string, { setup: keyof typeof SETUPS; fault: Fault; edits: Edit[] }> = {
  'the lease on a key': {
    setup: 'Redis alone',
    fault: 'none',
    edits: [['provider/store-backend.ts', "this.scope !== 'process'", 'false']],
  },
  'reading tag versions before a load': {
    setup: 'Redis alone',
    fault: 'none',
    edits: [
      ['provider/lease.ts', '(entry, this.#versions,', '(entry, await readVersions(records, this.#request),'],
    ],
  },
  'loading again for a late caller': {
    setup: 'Redis alone',
    fault: 'none',
    edits: [['cache/remember.ts', 'call <= running.validUpTo', 'true']],
  },
  'dropping local copies on a message': {
    setup: 'tiers and a bus',
    fault: 'none',
    edits: [['manager/local-tiers.ts', 'stale.length > 0', 'false']],
  },
  'the lease, order and check on a shared tier': {
    setup: 'a shared tier and a bus',
    fault: 'none',
    edits: [
      ['manager/reader.ts', "tier.scope === 'process'", 'true'],
      ['manager/provider-list.ts', "!strict && this.#pick !== 'traverse'", 'true'],
    ],
  },
  'replaying missed writes': {
    setup: 'tiers and a bus, cut off',
    fault: 'cut',
    edits: [['provider/store-writer.ts', 'this.#breaker.recordMissed(', 'void (']],
  },
  "the authority's word on a write": {
    setup: 'strict, tiers',
    fault: 'cut',
    edits: [['manager/writes.ts', 'if (strict !== undefined)', 'if (false)']],
  },
  'the bound on a copy': {
    setup: 'strict, a fallback',
    fault: 'cut',
    edits: [
      ['manager/strict.ts', 'strict.copiesExpire', 'Date.now() + 1e6'],
      ['manager/strict.ts', 'Date.now() + maxStalenessMs', 'Infinity'],
    ],
  },
  'the fence on a write': {
    setup: 'strict, Redis alone',
    fault: 'freeze',
    edits: [['provider/store-access.ts', 'this.#strict.remote', 'false']],
  },
  'the check of run_id, after a restart': {
    setup: 'strict, Redis alone',
    fault: 'snapshot',
    edits: [['provider/restart-guard.ts', 'if (outdated)', 'if (false)']],
  },
  'the check of run_id, after a promotion': {
    setup: 'strict, Redis alone',
    fault: 'promote',
    edits: [['provider/restart-guard.ts', 'if (outdated)', 'if (false)']],
  },
}

/** Builds a copy of the package with these edits, and returns its folder. */
export async function mutate(edits: Edit[]): Promise<string> {
  const folder = tempFolder({ 'package.json': '{ "type": "module" }' })
  const [src, outdir] = [join(folder, 'src'), join(folder, 'dist')]
  cpSync(SRC, src, { recursive: true })
  symlinkSync(join(PACKAGE, 'node_modules'), join(folder, 'node_modules'))
  for (const [file, text, replacement] of edits) {
    writeFileSync(join(src, file), readFileSync(join(src, file), 'utf8').replace(text, replacement))
  }
  const input = [join(src, 'index.ts'), join(src, 'redis.ts')]
  await build({ input, external: ['ioredis'], platform: 'node', tsconfig: false, output: { dir: outdir } })
  return outdir
}
