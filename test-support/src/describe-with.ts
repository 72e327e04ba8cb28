import { describe, it } from 'vitest'
import { canMount, isAvailable, type Requirement } from './programs.js'

/**
 * A suite that needs programs beyond Node. Without them it is skipped and named at the end of the run,
 * or fails if DISPATCHKIT_NO_SKIP is set.
 */
export function describeWith(requirements: Requirement[], name: string, suite: () => void): void {
  const missing = requirements.filter((requirement) => !isAvailable(requirement)).join(', ')
  if (missing === '') {
    describe(name, suite)
    return
  }
  // SkipReporter reads this title back.
  it(`${name} [needs ${missing}]`, { skip: !process.env.DISPATCHKIT_NO_SKIP }, () => {
    throw new Error(`Missing: ${missing}. DISPATCHKIT_NO_SKIP is set, so this suite may not be skipped.`)
  })
}

/**
 * A suite that mounts a file system. Where that is not permitted it is skipped and named, even under
 * DISPATCHKIT_NO_SKIP, since nothing can be installed to permit it.
 */
export function describeWithMount(type: 'tmpfs' | 'overlay', name: string, suite: () => void): void {
  if (canMount(type)) describe(name, suite)
  else it.skip(`${name} [must mount ${type}, as root]`, () => {})
}
