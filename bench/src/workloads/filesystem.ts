import { spawnSync } from 'node:child_process'
import { cacheCalls, fill, ourStore, type Store } from '../inputs/cache-calls.js'
import {
  type Comparison,
  type Contender,
  type Operation,
  OURS,
  type Settings,
  versus,
  type Workload,
} from '../workload.js'

const XATTR = `${OURS}, xattr`
const GHOST = `${OURS}, ghost`
const BLOCKING = `${OURS}, xattr, blocking`
const VERBS = ['Get', 'Has', 'Set']

const taskOf = (verb: string, keys: number) => `${verb}, ${keys / 1000}k keys`

function operations(store: Store, has: (key: string) => unknown, keys: number, folder: string): Operation[] {
  // Or the kernel would write the new files out during somebody's turn.
  spawnSync('sync', ['-f', folder])
  const calls = cacheCalls(store, keys, 1)
  return [calls.get(taskOf('Get', keys)), calls.has(taskOf('Has', keys), has), calls.set(taskOf('Set', keys))]
}

function ours(
  name: string,
  keys: number,
  driver: 'xattr' | 'ghost',
  blocking?: true,
): Contender<Operation[]> {
  return {
    name,
    packages: ['@dispatchkit/cache'],
    async setUp({ folder }) {
      const { createCache, filesystem } = await import('@dispatchkit/cache')
      const cache = createCache(filesystem({ folder, driver, blocking }))
      await fill(ourStore(cache), keys)
      return operations(ourStore(cache), (key) => cache.has(key), keys, folder)
    },
  }
}

function unstorage(keys: number): Contender<Operation[]> {
  return {
    name: 'unstorage',
    packages: ['unstorage'],
    async setUp({ folder }) {
      const { createStorage } = await import('unstorage')
      const { default: driver } = await import('unstorage/drivers/fs')
      const storage = createStorage({ driver: driver({ base: folder }) })
      const store: Store = {
        get: (key) => storage.getItem(key),
        set: (key, value) => storage.setItem(key, value).then(() => true),
      }
      await fill(store, keys)
      return operations(store, (key) => storage.hasItem(key), keys, folder)
    },
  }
}

function againstPeers(keys: number): Comparison[] {
  const get = taskOf('Get', keys)
  return [
    versus(get, 'unstorage', 1.2, XATTR),
    versus(get, 'unstorage', 1.2, GHOST),
    versus(get, 'unstorage', 4, BLOCKING),
    versus(taskOf('Has', keys), 'unstorage', undefined, XATTR),
    versus(taskOf('Set', keys), 'unstorage', undefined, XATTR),
    // Only writes: the two drivers read with the same code.
    { ...versus(taskOf('Set', keys), GHOST, 1, XATTR), label: `${taskOf('Set', keys)}, xattr vs ghost` },
  ]
}

function growth(few: number, many: number): Comparison[] {
  return [XATTR, GHOST, BLOCKING].flatMap((contender) =>
    VERBS.map((verb) => ({
      label: `${verb}${contender.slice(OURS.length)}: cost at ${many / 1000}k keys over ${few / 1000}k`,
      of: { task: taskOf(verb, few), contender },
      over: { task: taskOf(verb, many), contender },
      atMost: 1.5,
    })),
  )
}

/** One caller on a folder of small entries. */
export default function filesystemCalls({ quick }: Settings): Workload {
  const [few, many] = quick ? [200, 2000] : [10_000, 100_000]
  return {
    kind: 'calls',
    title: 'Filesystem, one caller',
    launchOnce: true,
    usesThreadPool: true,
    contenders: [few, many].flatMap((keys) => [
      ours(XATTR, keys, 'xattr'),
      ours(GHOST, keys, 'ghost'),
      ours(BLOCKING, keys, 'xattr', true),
      unstorage(keys),
    ]),
    comparisons: [...againstPeers(few), ...againstPeers(many), ...growth(few, many)],
  }
}
