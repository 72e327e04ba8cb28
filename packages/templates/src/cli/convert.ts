import { relative, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { convertFolder } from '../convert/convert-folder.js'
import { checkExtension, statOf } from '../load/folder-loader.js'
import { count } from './count.js'

/** What depends on the values or on other files, and so cannot be listed by line. */
const DIFFERENCES = `In every view:
- A line that holds only code leaves no blank line, which shows if a style sheet sets white-space: pre.
- A URL or style that could do harm is blocked when the view renders, with a warning.`

/** Runs `phtml convert`, and returns its exit code. */
export function convert(args: string[]): number {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { out: { type: 'string' }, extension: { type: 'string' }, 'no-escape': { type: 'boolean' } },
  })
  const [root] = positionals
  if (root === undefined || positionals.length > 1 || !values.out) {
    throw new Error(
      'Name one folder of EJS views, and one for the result: phtml convert old-views --out views',
    )
  }
  if (!statOf(root)?.isDirectory()) throw new Error(`${root} is not a folder. Name the folder of EJS views.`)
  if (statOf(values.out)?.isFile()) throw new Error(`${values.out} is a file. --out must name a folder.`)
  const extension = checkExtension(values.extension ?? '.ejs')
  const escapes = !values['no-escape']
  const { views, written, findings } = convertFolder({
    root: resolve(root),
    out: resolve(values.out),
    extension,
    escapes,
  })
  if (views === 0)
    throw new Error(`There is no ${extension} file in ${root}. For another ending, pass --extension.`)

  for (const { file, line, message, isProblem } of findings) {
    console.log(`${relative('', file)}:${line}: ${isProblem ? '' : 'warning: '}${message}`)
  }
  const problems = findings.filter(({ isProblem }) => isProblem).length
  const totals = `${count(problems, 'problem')}, ${count(findings.length - problems, 'warning')}`
  console.log(`Wrote ${written} of ${count(views, 'view')} to ${values.out}: ${totals}.`)
  console.log(escapes ? `\n${DIFFERENCES}` : '\nRender these with escape: false.')
  return problems === 0 ? 0 : 1
}
