import { parseArgs } from 'node:util'
import type { TemplateWarning } from '@dispatchkit/templates'
import { type CheckOptions, type CheckResult, checkViews } from '@dispatchkit/templates/check'
import { INTERNALS, internalsOf } from '../app/internals.js'
import { displayPath } from '../config/origin.js'
import { messageOf } from '../error.js'
import { isFolder } from '../project/layout.js'
import { type BuiltInCommand, ENTRY_OPTION, failure } from './command.js'
import { warningsFor } from './warnings.js'
import { type InspectedApp, withApp } from './with-app.js'

export const check: BuiltInCommand = {
  summary: 'Check the configuration, routes, bundles and templates',
  usage: '[--entry <file>] [--helpers <module>] [--declaration <file>]',
  details: [
    ENTRY_OPTION,
    ['--helpers <module>', 'A module whose exports are template helpers. May be repeated'],
    ['--declaration <file>', 'Write a .d.ts file, with which TypeScript checks render() calls'],
  ],
  async run(args, root) {
    const options = {
      entry: { type: 'string' },
      helpers: { type: 'string', multiple: true },
      declaration: { type: 'string' },
    } as const
    const { entry, ...values } = parseArgs({ args, options }).values
    const { routes, skipped, views } = await withApp(root, entry, async (inspected) => ({
      routes: inspected.app.routes.length,
      skipped: checkProject(inspected),
      views: await checkTemplates(inspected, values),
    }))
    if (views?.typesChecked === false)
      console.log('Types were not checked. For that, run: npm install --save-dev typescript')

    const problems = skipped + (views?.problems.length ?? 0)
    if (problems > 0) throw failure(`Found ${problems} ${problems === 1 ? 'problem' : 'problems'}.`)
    console.log(`No problems. Routes: ${routes}. Templates: ${views?.templates ?? 0}.`)
  },
}

/** Prints the warnings about a project's files, and returns the number of bundles that do not load. */
function checkProject({ project }: InspectedApp): number {
  if (project === undefined) return 0
  for (const warning of warningsFor(project)) console.error(`Warning: ${warning}`)
  const skipped = project.bundles.filter(({ contribution }) => contribution === undefined)
  for (const { name, error } of skipped)
    console.error(`The bundle ${name} does not load: ${messageOf(error)}`)
  return skipped.length
}

async function checkTemplates(
  { app, project }: InspectedApp,
  options: Pick<CheckOptions, 'helpers' | 'declaration'>,
): Promise<CheckResult | undefined> {
  if (!(INTERNALS in app)) return undefined
  const { root: named, escape: mode, extension } = internalsOf(app).components.viewsOptions
  const root = named ?? (project === undefined && isFolder('views') ? 'views' : undefined)
  if (root === undefined) return undefined
  const onWarning = ({ message }: TemplateWarning): void => console.error(`Warning: ${message}`)
  const result = await checkViews({ ...options, root, escape: mode, extension, onWarning })
  for (const { file, line, column, message } of result.problems) {
    console.error(`${displayPath(file)}:${line}:${column}: ${message}`)
  }
  return result
}
