import { generate } from '../compile/6-generate.js'
import { analyse, asyncForm } from '../compile/compile.js'
import type { TemplateFile } from '../load/list.js'
import { FORMAT } from '../load/precompiled.js'
import { readSource } from '../load/source.js'

export interface BuildOptions {
  readonly extension: string
  readonly escapes: boolean
  /** The specifier from which the module imports its run-time part. */
  readonly runtime: string
}

const BANNER = '// Written by "phtml build". Edit the templates, and run it again.'

/** An ES module that holds the templates, compiled. It names no path of the machine that built it. */
export function moduleFor(
  templates: readonly TemplateFile[],
  { extension, escapes, runtime }: BuildOptions,
): string {
  const roots = [...new Set(templates.map(({ root }) => root))].map((root) => {
    const entries = templates.filter((one) => one.root === root).map((one) => entryFor(one, escapes))
    return `new Map([\n${entries.join(',\n')}\n])`
  })
  return `${BANNER}
import { precompiled } from ${JSON.stringify(runtime)};

export const createViews = precompiled({
format: ${FORMAT},
extension: ${JSON.stringify(extension)},
escapes: ${escapes},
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

function entryFor({ name, file }: TemplateFile, escapes: boolean): string {
  const source = readSource(file)
  const analysis = analyse(source, escapes)
  const { firstAwait } = analysis.parsed
  const members = [
    `source: ${JSON.stringify({ file: name, label: name, text: source.text })}`,
    firstAwait === undefined
      ? `plain($$support) {\n${generate(analysis, 'plain')}\n}`
      : `firstAwait: ${firstAwait}`,
    `waiting($$support) {\n${generate(analysis, asyncForm(analysis))}\n}`,
  ]
  return `[${JSON.stringify(name)}, {\n${members.join(',\n')}\n}]`
}
