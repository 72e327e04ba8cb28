import { generate } from '../compile/6-generate.js'
import { analyse, asyncForm, type Mode, xmlKindOf } from '../compile/compile.js'
import { type Source, TemplateError } from '../errors.js'
import type { TemplateFile } from '../load/list.js'
import { FORMAT } from '../load/precompiled.js'
import { modeOf, readSource, type SourceOptions } from '../load/source.js'

export interface BuildOptions extends SourceOptions {
  /** The specifier from which the module imports its run-time part. */
  readonly runtime: string
}

const BANNER = '// Written by "phtml build". Edit the templates, and run it again.'

/** An ES module that holds the templates, compiled. It names no path of the machine that built it. */
export function moduleFor(templates: readonly TemplateFile[], options: BuildOptions): string {
  const { extension, runtime } = options
  const roots = [...new Set(templates.map(({ root }) => root))].map((root) => {
    const entries = templates.filter((one) => one.root === root).map((one) => entryFor(one, options))
    return `new Map([\n${entries.join(',\n')}\n])`
  })
  return `${BANNER}
import { precompiled } from ${JSON.stringify(runtime)};

export const createViews = precompiled({
format: ${FORMAT},
extension: ${JSON.stringify(extension)},
escapes: ${options.escape !== false},${options.escape === 'xml' ? '\nxml: true,' : ''}
roots: [${roots.join(', ')}],
});
`
}

export function typesFor({ runtime }: BuildOptions): string {
  return `${BANNER}
import type { precompiled } from ${JSON.stringify(runtime)};

export declare const createViews: ReturnType<typeof precompiled>;
`
}

function entryFor({ name, file }: TemplateFile, options: BuildOptions): string {
  return `[${JSON.stringify(name)}, ${compiledFor(name, readSource(file, options.lineEndings), modeOf(file, options))}]`
}

function compiledFor(name: string, source: Source, mode: Mode): string {
  const analysis = analyse(source, mode)
  const xml = xmlKindOf(analysis, mode)
  const { firstAwait } = analysis.parsed
  const members = [
    `source: ${JSON.stringify({ file: name, label: name, text: source.text })}`,
    firstAwait === undefined
      ? `plain($$support) {\n${generate(analysis, 'plain')}\n}`
      : `firstAwait: ${firstAwait}`,
    `waiting($$support) {\n${generate(analysis, asyncForm(analysis))}\n}`,
  ]
  if (xml) members.push(`xml: '${xml}'`)
  if (xml === 'only') {
    try {
      members.push(`asHtml: () => (${compiledFor(name, source, 'html')})`)
    } catch (error) {
      // It is not valid as HTML, so an HTML template that prints it gets an error.
      if (!(error instanceof TemplateError)) throw error
    }
  }
  return `{\n${members.join(',\n')}\n}`
}
