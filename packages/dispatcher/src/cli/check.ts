import { parseArgs } from 'node:util'
import type { TemplateWarning } from '@dispatchkit/templates'
import { checkViews } from '@dispatchkit/templates/check'
import { internalsOf } from '../app/internals.js'
import { displayPath } from '../config/origin.js'
import { messageOf } from '../error.js'
import { type BuiltInCommand, failure } from './command.js'
import { warningsFor } from './warnings.js'
import { withProject } from './with-project.js'

export const check: BuiltInCommand = {
  summary: 'Check the configuration, routes, bundles and templates',
  usage: '[--helpers <module>] [--declaration <file>]',
  details: [
    '--helpers <module>    A module whose exports are template helpers. May be repeated',
    '--declaration <file>  Write a .d.ts file, with which TypeScript checks render() calls',
  ],
  run(args, root) {
    const options = { helpers: { type: 'string', multiple: true }, declaration: { type: 'string' } } as const
    const { values } = parseArgs({ args, options })
    return withProject(root, async (project) => {
      const { app, bundles } = project
      for (const warning of warningsFor(project)) console.error(`Warning: ${warning}`)
      const { root: views, escape: mode } = internalsOf(app).components.viewsOptions
      const onWarning = ({ message }: TemplateWarning): void => console.error(`Warning: ${message}`)
      const result =
        views === undefined
          ? undefined
          : await checkViews({ ...values, root: views, escape: mode, onWarning })
      for (const { file, line, column, message } of result?.problems ?? []) {
        console.error(`${displayPath(file)}:${line}:${column}: ${message}`)
      }
      const skipped = bundles.filter(({ contribution }) => contribution === undefined)
      for (const { name, error } of skipped)
        console.error(`The bundle ${name} does not load: ${messageOf(error)}`)
      if (result?.typesChecked === false)
        console.log('Types were not checked. For that, run: npm install --save-dev typescript')

      const problems = skipped.length + (result?.problems.length ?? 0)
      if (problems > 0) throw failure(`Found ${problems} ${problems === 1 ? 'problem' : 'problems'}.`)
      console.log(`No problems. Routes: ${app.routes.length}. Templates: ${result?.templates ?? 0}.`)
    })
  },
}
