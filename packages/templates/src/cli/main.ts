import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, relative, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { moduleFor, typesFor } from '../build/module.js'
import { checkViews } from '../check/check.js'
import { TemplateError } from '../errors.js'
import { checkExtension, checkRoots, statOf } from '../load/folder-loader.js'
import { listTemplates } from '../load/list.js'
import { checkLineEndings } from '../load/source.js'
import { count } from './count.js'

const HELP = `Usage: phtml <command> <folder>... [options]

phtml check   Compiles every template, and type-checks it against its <?props ?>.
  --helpers <module>     A module whose exports are helpers. May be repeated.
  --declaration <file>   Writes a .d.ts file, with which TypeScript checks render() calls.
  --tsconfig <file>      Default: the nearest one above the folder.

phtml build   Precompiles every template into one ES module.
  --out <file>           The module, with its types beside it. Default: standard output.
  --runtime <specifier>  What the module imports. Default: @dispatchkit/templates/runtime
  --line-endings <kind>  lf, crlf, or keep for those of each file. Default: lf

Both take:
  --extension <ending>   Default: .phtml
  --no-escape            For plain-text templates.
  --xml                  For XML templates that are not named *.xml.phtml.

phtml convert <folder> --out <folder>
              Turns EJS views into templates, and lists each place that needs a person.
              It never overwrites a file.
  --extension <ending>   That of the EJS views. Default: .ejs
  --no-escape            For plain-text views, whose white space is then kept exactly.

Exits with 1 if a template has a problem, and with 2 if the command is wrong.
Warnings do not change the exit code.`

const SHARED = {
  extension: { type: 'string' },
  'no-escape': { type: 'boolean' },
  xml: { type: 'boolean' },
} as const

/** Runs the `phtml` command, and returns its exit code. */
export async function main(argv: readonly string[]): Promise<number> {
  const [command, ...args] = argv
  if (command === 'help' || argv.includes('--help') || argv.includes('-h')) {
    console.log(HELP)
    return 0
  }
  try {
    if (command === 'check') return await check(args)
    if (command === 'build') return build(args)
    if (command === 'convert') return (await import('./convert.js')).convert(args)
    console.error(command === undefined ? HELP : `There is no command "${command}". See phtml --help.`)
    return 2
  } catch (error) {
    console.error((error as Error).message)
    return error instanceof TemplateError && error.file !== undefined ? 1 : 2
  }
}

async function check(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      ...SHARED,
      helpers: { type: 'string', multiple: true },
      declaration: { type: 'string' },
      tsconfig: { type: 'string' },
    },
  })
  const { extension, helpers, declaration, tsconfig } = values
  let warnings = 0
  const { problems, templates, typesChecked } = await checkViews({
    extension,
    helpers,
    declaration,
    tsconfig,
    root: foldersOf(positionals),
    escape: escapeOf(values),
    onWarning({ file, line, column, reason }) {
      warnings++
      console.log(`${relative('', file)}:${line}:${column}: warning: ${reason}`)
    },
  })
  if (templates === 0) throw noTemplates(positionals, checkExtension(values.extension))

  for (const { file, line, column, message } of problems) {
    console.log(`${relative('', file) || '.'}:${line}:${column}: ${message}`)
  }
  const warned = warnings > 0 ? `, ${count(warnings, 'warning')}` : ''
  console.log(`${count(templates, 'template')}, ${count(problems.length, 'problem')}${warned}.`)
  if (!typesChecked) console.log('Types were not checked. For that, run: npm install --save-dev typescript')
  return problems.length === 0 ? 0 : 1
}

function build(args: string[]): number {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      ...SHARED,
      out: { type: 'string' },
      runtime: { type: 'string' },
      'line-endings': { type: 'string' },
    },
  })
  const options = {
    extension: checkExtension(values.extension),
    escape: escapeOf(values),
    lineEndings: checkLineEndings(values['line-endings']),
    runtime: values.runtime ?? '@dispatchkit/templates/runtime',
  }
  const templates = listTemplates(checkRoots(foldersOf(positionals)), options.extension)
  if (templates.length === 0) throw noTemplates(positionals, options.extension)
  const module = moduleFor(templates, options)
  if (values.out === undefined) {
    process.stdout.write(module)
    return 0
  }

  const out = resolve(values.out)
  if (!/\.m?js$/.test(out)) throw new Error('--out must name a .js or .mjs file.')
  const files = new Map([
    [out, module],
    [out.replace(/\.(m?)js$/, '.d.$1ts'), typesFor(options)],
  ])
  const foreign = [...files.keys()].find(
    (file) => statOf(file)?.size && !readFileSync(file).includes('"phtml build"'),
  )
  if (foreign)
    throw new Error(`${foreign} was not written by "phtml build". Name another file, or delete it.`)
  mkdirSync(dirname(out), { recursive: true })
  for (const [file, text] of files) writeFileSync(file, text)
  console.log(`Wrote ${count(templates.length, 'template')} to ${values.out}.`)
  return 0
}

function escapeOf({ xml, 'no-escape': isPlain }: { xml?: boolean; 'no-escape'?: boolean }): boolean | 'xml' {
  if (xml && isPlain) throw new Error('Pass either --xml or --no-escape.')
  return xml ? 'xml' : !isPlain
}

function foldersOf(positionals: string[]): string[] {
  if (positionals.length === 0) throw new Error('Name the folder of templates, as in: phtml check views')
  return positionals
}

function noTemplates(folders: string[], extension: string): Error {
  return new Error(
    `There is no ${extension} file in ${folders.join(', ')}. For another ending, pass --extension.`,
  )
}
