import type { Reporter, TestModule } from 'vitest/node'
import { APT_PACKAGES, type Requirement } from './programs.js'

/** Ends a run by naming the suites that `describeWith` skipped, and the line that installs what they need. */
export class SkipReporter implements Reporter {
  onTestRunEnd(modules: readonly TestModule[]): void {
    const lines: string[] = []
    const packages = new Set<string>()
    for (const module of modules) {
      for (const test of module.children.allTests('skipped')) {
        const missing = /\[needs (.+)\]$/.exec(test.name)?.[1]?.split(', ') as Requirement[] | undefined
        if (missing === undefined && !test.name.endsWith(', as root]')) continue
        lines.push(`  ${module.relativeModuleId}: ${test.fullName}`)
        for (const requirement of missing ?? []) packages.add(APT_PACKAGES[requirement])
      }
    }
    if (lines.length === 0) return
    const rebuild = packages.has(APT_PACKAGES['fs-xattr']) ? ' && rm -rf node_modules' : ''
    console.log(`Skipped suites:\n${lines.sort().join('\n')}`)
    if (packages.size === 0) return
    console.log('\nTo run them too, on Debian or Ubuntu:')
    console.log(`  sudo apt-get install ${[...packages].sort().join(' ')}${rebuild}`)
  }
}
