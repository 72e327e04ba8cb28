import { constants } from 'node:os'
import { runWorkload } from './harness/run.js'
import { parseOptions, USAGE } from './options.js'
import { publish, republish } from './report/publish.js'
import { renderResult } from './report/tables.js'

async function main(): Promise<void> {
  const options = parseOptions(process.argv.slice(2))
  if (options.help) return console.log(USAGE)
  if (options.report) return republish()

  for (const name of options.names) {
    console.log(`\n## ${name}\n`)
    try {
      const result = await runWorkload(name, options)
      if (result === undefined) continue
      console.log(`${result.title}\n\n${renderResult(result)}`)
      if (options.write) publish(result)
    } catch (error) {
      fail(error)
    }
  }
}

function fail(error: unknown): void {
  console.error(`Failed: ${error instanceof Error ? error.message : error}`)
  process.exitCode = 1
}

// Each contender and each store has an exit listener, and a workload can have more than Node's ten.
process.setMaxListeners(50)

// Dying of a signal would skip the exit listeners that stop servers and remove scratch folders.
for (const signal of ['SIGINT', 'SIGTERM'] as const) {
  process.once(signal, () => process.exit(128 + constants.signals[signal]))
}

main().catch(fail)
