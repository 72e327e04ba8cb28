import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import type { Router } from '@dispatchkit/router'
import { openapi as buildDocument, type OpenApiOptions } from '@dispatchkit/router/openapi'
import { displayPath } from '../config/origin.js'
import { type BuiltInCommand, ENTRY_OPTION, failure } from './command.js'
import { readManifest } from './installation.js'
import { type InspectedApp, withApp } from './with-app.js'

export const openapi: BuiltInCommand = {
  summary: 'Print the OpenAPI document of the routes',
  usage: '[--entry <file>] [--out <file>] [--route <path>]',
  details: [
    ENTRY_OPTION,
    ['--out <file>', 'Write the document there: as YAML if the name ends in .yaml or .yml, else as JSON'],
    ['--route <path>', 'The route that serves the document. Default: the one that ends in /openapi.json'],
  ],
  async run(args, root) {
    const options = { entry: { type: 'string' }, out: { type: 'string' }, route: { type: 'string' } } as const
    const { entry, out, route } = parseArgs({ args, options }).values
    const document = await withApp(root, entry, (inspected) => documentOf(inspected, root, route))
    const json = JSON.stringify(document, null, 2)
    if (out === undefined) return console.log(json)

    const file = resolve(root, out)
    const text = /\.ya?ml$/i.test(file) ? (await import('yaml')).stringify(document) : `${json}\n`
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, text)
    console.log(`Wrote ${displayPath(file)}.`)
  },
}

/** The options of `openapi()` are in the app's code, so its own document is preferred to one that is built here. */
async function documentOf(
  { app, exports }: InspectedApp,
  root: string,
  route: string | undefined,
): Promise<unknown> {
  if (route !== undefined) return requestDocument(app, route)
  if (exports.openApiOptions !== undefined)
    return buildDocument(app, exports.openApiOptions as OpenApiOptions)
  const served = documentRoute(app)
  return served === undefined ? buildDocument(app, { info: infoFrom(root) }) : requestDocument(app, served)
}

function documentRoute(app: Router): string | undefined {
  const paths = app.routes
    .filter(
      ({ method, pattern, params }) =>
        ['GET', '*'].includes(method) && params.length === 0 && pattern.endsWith('/openapi.json'),
    )
    .map(({ pattern }) => pattern)
  if (new Set(paths).size <= 1) return paths[0]
  throw failure(
    `Several routes serve a document: ${paths.join(', ')}. Choose one, as in: --route ${paths[0]}`,
  )
}

async function requestDocument(app: Router, route: string): Promise<unknown> {
  const path = route.startsWith('/') ? route : `/${route}`
  const response = await app.request(app.basePath + path, { headers: { accept: 'application/json' } })
  if (!response.ok) {
    const isGuarded = response.status < 500 && response.status !== 404
    const advice = isGuarded ? ' Export the options of openapi() from the entry, as openApiOptions.' : ''
    throw failure(`GET ${path} answered ${response.status}, and not with the document.${advice}`)
  }
  const document = (await response.json().catch(() => undefined)) as { openapi?: unknown } | undefined
  if (typeof document?.openapi !== 'string')
    throw failure(`GET ${path} does not answer with an OpenAPI document in JSON.`)
  return document
}

function infoFrom(root: string): OpenApiOptions['info'] {
  const manifest = existsSync(join(root, 'package.json')) ? readManifest(root) : undefined
  return { title: manifest?.name ?? basename(root), version: manifest?.version ?? '0.0.0' }
}
