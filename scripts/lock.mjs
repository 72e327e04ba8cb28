import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { root } from './packages.mjs'

function holderHasDied(file) {
  try {
    process.kill(Number(readFileSync(file, 'utf8')), 0)
    return false
  } catch (error) {
    return error.code === 'ESRCH'
  }
}

/** Waits until no other process in this checkout holds the named lock, and then holds it until this one exits. */
export async function holdLock(name) {
  const folder = join(root, '.tools')
  const file = join(folder, `${name}.lock`)
  const release = () => rmSync(file, { force: true })
  mkdirSync(folder, { recursive: true })
  for (;;) {
    try {
      writeFileSync(file, String(process.pid), { flag: 'wx' })
      process.once('exit', release)
      return
    } catch (error) {
      if (error.code !== 'EEXIST') throw error
    }
    if (holderHasDied(file)) release()
    else await setTimeout(200)
  }
}
