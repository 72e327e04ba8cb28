import { readFileSync } from 'node:fs'
import { sep } from 'node:path'
import type { Mode } from '../compile/compile.js'
import { errorAt, type Source, TemplateError } from '../errors.js'
import { badOption } from '../render/arguments.js'

export type LineEndings = 'lf' | 'crlf' | 'keep'

/** The options that decide how a file is read and compiled. */
export interface SourceOptions {
  readonly extension: string
  readonly escape: boolean | 'xml'
  readonly lineEndings: LineEndings
}

export function checkEscape(value: unknown = true): boolean | 'xml' {
  if (typeof value === 'boolean' || value === 'xml') return value
  throw badOption(`"escape" must be true, false or 'xml'.`)
}

export function checkLineEndings(value: unknown = 'lf'): LineEndings {
  if (value === 'lf' || value === 'crlf' || value === 'keep') return value
  throw badOption(`"lineEndings" must be 'lf', 'crlf' or 'keep'.`)
}

export function modeOf(file: string, options: Omit<SourceOptions, 'lineEndings'>): Mode {
  if (options.escape === false) return 'text'
  const isXml =
    options.escape === 'xml' || file.toLowerCase().endsWith(`.xml${options.extension.toLowerCase()}`)
  return isXml ? 'xml' : 'html'
}

/** A template's text as the compiler wants it: no byte-order mark, and `\n` for every line break. */
export function sourceOf(text: string, file: string, lineEndings: LineEndings = 'lf'): Source {
  const here = process.cwd() + sep
  const label = file.startsWith(here) ? file.slice(here.length) : file
  const originals = new Map<number, string>()
  let removed = 0
  const normal = text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, (lineEnd, offset: number) => {
    if (lineEndings === 'keep') originals.set(offset - removed, lineEnd)
    removed += lineEnd.length - 1
    return '\n'
  })
  if (lineEndings === 'lf') return { file, label, text: normal }
  const usual = lineEndings === 'crlf' ? '\r\n' : '\n'
  return { file, label, text: normal, lineEndAt: (offset) => originals.get(offset) ?? usual }
}

export function readSource(file: string, lineEndings?: LineEndings): Source {
  const bytes = readBytes(file)
  const encoding = encodingOf(bytes)
  const text = decode(bytes, encoding)
  if (text !== undefined && !text.includes('\0')) return sourceOf(text, file, lineEndings)

  const source = sourceOf(new TextDecoder(encoding).decode(bytes).replaceAll('\0', '\uFFFD'), file)
  const reason = 'This file is in an encoding other than UTF-8 or UTF-16. Save it as UTF-8.'
  throw errorAt(source, Math.max(0, source.text.indexOf('\uFFFD')), 'TEMPLATE_ENCODING', reason)
}

function readBytes(file: string): Buffer {
  try {
    return readFileSync(file)
  } catch (cause) {
    throw new TemplateError('TEMPLATE_UNREADABLE', `Cannot read ${file}: ${(cause as Error).message}`, {
      cause,
    })
  }
}

/** With no mark, UTF-16 shows in the zero half of each ASCII character. UTF-8 text holds no zero. */
function encodingOf(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  if (!bytes.includes(0)) return 'utf-8'
  const zeros = (parity: number): number => bytes.filter((byte, at) => byte === 0 && at % 2 === parity).length
  const [even, odd] = [zeros(0), zeros(1)]
  if (Math.max(even, odd) < bytes.length / 8) return 'utf-8'
  return odd > even ? 'utf-16le' : 'utf-16be'
}

function decode(bytes: Buffer, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    return undefined
  }
}
