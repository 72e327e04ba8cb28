import { readSettings } from './settings.js'
import { openSite } from './site.js'

async function main(): Promise<void> {
  const settings = readSettings(process.env)
  const app = await openSite(settings)
  const server = await app.listen({ port: settings.port, host: settings.host })

  // Not `once`: Ctrl-C under npm arrives twice, and the second would cut running requests short.
  const signalled = new Promise((resolve) => process.on('SIGTERM', resolve).on('SIGINT', resolve))
  console.log(`Dispatches is running at ${server.url}${app.url('home')}`)
  await signalled
  await server.close()
}

main().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error)
  process.exit(1)
})
