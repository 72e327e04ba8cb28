import { decoderFor } from './charset.js'
import { buildForm } from './form.js'
import { type Limits, overLimit } from './limits.js'
import { type MediaType, malformed } from './media-type.js'
import { type PartHead, PartScanner } from './multipart-scanner.js'
import type { Spool, SpoolFile, Upload } from './spool.js'

/** A multipart body: its fields nested like those of any form, and its files with their field names. */
export interface Multipart {
  /** Decoded on demand, so that a field which cannot be decoded does not make the files unreadable. */
  fields(): Record<string, unknown>
  files: [string, Upload][]
}

interface Field {
  name: string
  charset: string | undefined
  chunks: Buffer[]
}

export async function readMultipart(
  chunks: AsyncIterable<Buffer>,
  type: MediaType,
  limits: Limits,
  spool: Spool,
  fallback?: string,
): Promise<Multipart> {
  const scanner = new PartScanner(type.boundary, fallback)
  const used = { body: 0, uploads: 0, files: 0, fields: 0 }
  const count = (name: keyof typeof used, amount: number): void => {
    used[name] += amount
    if (used[name] > limits[name]) throw overLimit(name, limits[name])
  }
  const fields: Field[] = []
  const files: [string, Upload][] = []
  let head: PartHead | undefined
  let file: SpoolFile | undefined

  const begin = (part: PartHead): void => {
    if (part.name === undefined) throw malformed('A part of the form has no name in its Content-Disposition.')
    head = part
    count('body', part.size)
    if (!part.filename) count('fields', 1)
    if (part.filename === undefined) fields.push({ name: part.name, charset: part.type.charset, chunks: [] })
  }
  const open = (): Promise<SpoolFile> => {
    count('files', 1)
    return spool.create()
  }

  for await (const chunk of chunks) {
    for (const piece of scanner.scan(chunk)) {
      if (piece === 'end') {
        // A file input that was left blank has neither a name nor content.
        if (head?.filename) file ??= await open()
        if (head && file)
          files.push([head.name as string, await file.finish(head.filename, head.type.essence)])
        file = undefined
      } else if (!Buffer.isBuffer(piece)) {
        begin(piece)
      } else if (head?.filename === undefined) {
        count('body', piece.length)
        // Copied, or a short field would keep the whole chunk of a file around it in memory.
        fields.at(-1)?.chunks.push(Buffer.from(piece))
      } else {
        count('uploads', piece.length)
        file ??= await open()
        await file.write(piece)
      }
    }
  }
  if (!scanner.begun)
    throw malformed('The multipart body does not hold the boundary that its Content-Type names.')
  if (!scanner.done) throw malformed('The multipart body ends before its closing boundary.')
  return { fields: () => buildForm(decodeFields(fields, type.charset, fallback), limits), files }
}

function decodeFields(
  fields: Field[],
  charset: string | undefined,
  fallback: string | undefined,
): [string, string][] {
  const announced = fields.find((field) => field.name === '_charset_')?.chunks.join('') || undefined
  return fields.map((field) => [
    field.name,
    decoderFor(field.charset ?? charset ?? announced, fallback)(Buffer.concat(field.chunks)),
  ])
}
