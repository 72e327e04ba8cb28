import { readFileSync } from 'node:fs'

/** The files of a folder `jest` that tests the `wanted` entries, with `installedAs` applied to each package name. */
export async function jestFiles(wanted, installedAs = (text) => text) {
  const exportsByEntry = await Promise.all(
    wanted.map(async ({ specifier, script }) => [specifier, Object.keys(await import(script)).sort()]),
  )
  return {
    'jest/package.json': '{ "private": true }',
    'jest/entries.json': JSON.stringify(Object.fromEntries(exportsByEntry)),
    'jest/entries.test.js': installedAs(readFileSync(new URL('jest-spec.cjs', import.meta.url), 'utf8')),
  }
}
