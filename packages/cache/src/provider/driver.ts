import { CacheError, codeOf, messageOf } from '../input/errors.js'
import { importCommonJs } from './import-commonjs.js'

/** Imports ioredis. Bundlers include it; because of the `catch`, a build also passes where it is not installed. */
export function loadIoredis(): Promise<unknown> {
  return importCommonJs(() => import('ioredis').catch((cause) => throwMissing('ioredis', cause)))
}

/** Imports memjs, as `loadIoredis` does. */
export function loadMemjs(): Promise<typeof import('memjs')> {
  return importCommonJs(() => import('memjs').catch((cause) => throwMissing('memjs', cause)))
}

/** Imports a driver with a native part. A bundle cannot hold one, so the name is hidden from bundlers. */
export async function loadNativeDriver<Driver>(name: 'lmdb' | 'fs-xattr'): Promise<Driver> {
  try {
    return await import(/* webpackIgnore: true */ /* @vite-ignore */ name).catch((error) => {
      // Jest's default mode has no import().
      if (codeOf(error)?.startsWith('ERR_VM_DYNAMIC_IMPORT_CALLBACK_MISSING')) return require(name)
      throw error
    })
  } catch (cause) {
    return throwMissing(name, cause, ' (it is native code, so a bundled app needs it beside the bundle)')
  }
}

function throwMissing(name: string, cause: unknown, note = ''): never {
  const problem = codeOf(cause)?.endsWith('MODULE_NOT_FOUND')
    ? 'is not installed'
    : `failed to load (${messageOf(cause)})`
  throw new CacheError('DRIVER_MISSING', `The ${name} package ${problem}. Run: npm install ${name}${note}`, {
    cause,
  })
}
