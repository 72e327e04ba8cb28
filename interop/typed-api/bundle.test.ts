import { build } from 'esbuild'
import { expect, it } from 'vitest'

async function bundlesOpenApi(names: string): Promise<boolean> {
  const { outputFiles } = await build({
    stdin: {
      contents: `export { ${names} } from '@dispatchkit/dispatcher'`,
      resolveDir: import.meta.dirname,
    },
    bundle: true,
    platform: 'node',
    format: 'esm',
    write: false,
  })
  return outputFiles[0].text.includes('ROUTER_OPENAPI')
}

it('a bundle holds openapi() only if the app imports it', async () => {
  expect([await bundlesOpenApi('createApp'), await bundlesOpenApi('createApp, openapi')]).toEqual([
    false,
    true,
  ])
})
