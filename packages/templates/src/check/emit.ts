import { dirname, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Analysis } from '../compile/6-generate.js'
import { MappedCode } from '../compile/mapped-code.js'
import type { Token } from '../parse/1-scan.js'
import { partialCalls } from './lint.js'
import { type Entry, RELATIVE_IMPORT, specifierOf, type TemplateIndex } from './template-index.js'

export const SCOPE_FILE = 'scope.ts'

export function fileOf(index: number): string {
  return `template-${index}.ts`
}

/** The types that say what each free name of a template is. */
export function scopeFor(
  templates: TemplateIndex,
  helpers: readonly string[],
  typeModules: readonly string[],
): string {
  const main = specifierOf(fileURLToPath(new URL('../index.js', import.meta.url)))
  const indexes = new Map(templates.entries.map((entry, index) => [entry, index]))
  const partials = templates.members(
    'partial',
    (entry) => `import('./template-${indexes.get(entry)}.js').$$Props`,
  )
  return `${typeModules.map((name) => `import type {} from ${JSON.stringify(name)}`).join('\n')}
import type * as Main from ${main}

interface Partials {
${partials.join('\n')}
}
type Locals<Name, Relative> =
  [Name] extends [keyof Relative] ? Relative[Name] : [Name] extends [keyof Partials] ? Partials[Name] : object
export type RenderPartial<Relative> = <Name extends string>(
  name: Name,
  ...locals: {} extends Locals<Name, Relative> ? [locals?: Locals<Name, Relative>] : [locals: Locals<Name, Relative>]
) => Main.SafeHtml
interface BuiltIns {
  partial: RenderPartial<{}>
  block(name: string, fill: unknown): void
  content(name?: string): Main.SafeHtml | undefined
  layout(name: string | false): void
  attrs(values: object | false | null | undefined): object
  body: Main.SafeHtml
  raw: typeof Main.raw
  escapeHtml: typeof Main.escapeHtml
  escapeUrl: typeof Main.escapeUrl
}
type Exports<Module> = Omit<Module, 'default'> & (Module extends { default: infer All } ? All : {})
type Ambient = BuiltIns & Phtml.Helpers${helpers.map((path) => ` & Exports<typeof import(${specifierOf(path)})>`).join('')}
type Keys<Props> = Props extends unknown ? keyof { [K in keyof Props as string extends K ? never : K]: 0 } : never
type Member<Props, Name> = Props extends unknown ? (Name extends keyof Props ? Props[Name] : never) : never

export type Lookup<Props, Name, Otherwise> =
  Name extends Keys<Props> ? Member<Props, Name> : Name extends keyof Ambient ? Ambient[Name] : Otherwise
export type Global<Name> = Name extends keyof typeof globalThis ? (typeof globalThis)[Name] : any
export type Indexed<Props> = string extends keyof Props ? Props[string & keyof Props] : any
export type Defined<Props, Name extends string> =
  Name extends keyof Ambient ? true
  : Name extends Keys<Props> ? ({} extends Pick<Props, Name & keyof Props> ? Name extends keyof Props ? \`$$optional \${Name}\` : true : true)
  : string extends keyof Props ? true
  : \`$$missing \${Name}\`
`
}

/** The members of a type that maps the relative names in a template's `partial` calls to their locals. */
export function relativePartials(caller: Entry, templates: TemplateIndex): string[] {
  const members = partialCalls(caller, templates).flatMap(({ name, found: [target] }) => {
    if (!name.startsWith('.') || !target?.analysis?.parsed.props) return []
    return `${JSON.stringify(name)}: import('./template-${templates.entries.indexOf(target)}.js').$$Props`
  })
  return [...new Set(members)]
}

/** A template as a TypeScript module. */
export function emit({ parsed, names }: Analysis, relative: readonly string[]): MappedCode {
  const { props, source } = parsed
  const code = new MappedCode()
  code.write(
    `import type * as $$ from './scope.js'\ntype SafeHtml = Phtml.SafeHtml\nexport type $$Props = `,
    0,
  )
  if (props) copyProps(code, props, dirname(source.file))
  else code.write('Record<string, any>', 0)
  code.write('\n;async function $$render() {\n', props ? props.end - 2 : 0)

  const tested = new Set(names.filter(({ use }) => use === 'typeof').map(({ node }) => node.name))
  const declared = new Set<string>()
  for (const { node } of names) {
    const { name, start, end } = node
    const isGlobal = name in globalThis && !(name in Object.prototype)
    if (!declared.has(name)) {
      const otherwise = isGlobal ? `$$.Global<'${name}'>` : '$$.Indexed<$$Props>'
      // With no <?props ?> any name may be a local. One that is called is taken for the helper of that name.
      const isUnknown = !props && parsed.code[end] !== '('
      const type =
        name === 'locals' ? '$$Props' : isUnknown ? 'any' : `$$.Lookup<$$Props, '${name}', ${otherwise}>`
      const withRelative =
        name === 'partial' && relative.length > 0 && `$$.RenderPartial<{ ${relative.join('; ')} }>`
      code.write(`let ${name} = null as unknown as ${withRelative || type};\n`, start)
      declared.add(name)
    }
    if (props && !isGlobal && name !== 'locals' && !tested.has(name)) {
      code.write(`{ const $$use: $$.Defined<$$Props, '${name}'> = true }\n`, start)
    }
  }
  code.write('{\n', 0)
  code.copy(parsed.code, 0)
  code.write('\n}}\n', parsed.code.length)
  return code
}

function copyProps(code: MappedCode, { body, bodyStart }: Token, folder: string): void {
  let copied = 0
  for (const { 0: whole, 2: target = '', index } of body.matchAll(RELATIVE_IMPORT)) {
    code.copy(body.slice(copied, index), bodyStart + copied)
    code.write(specifierOf(resolve(folder, target)), bodyStart + index)
    copied = index + whole.length
  }
  code.copy(body.slice(copied), bodyStart + copied)
}

/** Puts into words the errors that `Defined` provokes. */
export function reword(message: string): string {
  const [, kind, name] = /"\$\$(missing|optional) ([^"]+)"/.exec(message) ?? []
  if (kind === 'missing') return `"${name}" is not defined. Add it to <?props ?>, or declare it as a helper.`
  if (kind === 'optional')
    return `"${name}" is optional, so it may not be defined. Read it as locals.${name}.`
  return message.replaceAll("'$$Props'", "'props'")
}
