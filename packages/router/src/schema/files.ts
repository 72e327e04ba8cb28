import { buildForm } from '../body/form.js'
import type { Limits } from '../body/limits.js'
import type { Upload } from '../body/spool.js'

/** Returns a form's fields with its uploads among them, as the `File` objects that schema libraries know. */
export async function withFiles(
  fields: unknown,
  uploads: readonly (readonly [field: string, upload: Upload])[],
  limits: Limits,
): Promise<unknown> {
  if (uploads.length === 0) return fields
  const files = await Promise.all(uploads.map(([, upload]) => toFile(upload)))
  // The indexes stand in for the files, so that their field names nest by the same rules as the others.
  const indexes = buildForm(
    uploads.map(([field], index) => [field, String(index)]),
    limits,
  )
  const merge = (field: unknown, place: unknown): unknown => {
    if (typeof place === 'string') return files[Number(place)]
    const known = typeof field === 'object' && field !== null ? field : {}
    const merged: Record<string, unknown> = { ...known }
    for (const [key, child] of Object.entries(place as object)) merged[key] = merge(merged[key], child)
    const isList = Object.keys(merged).every((key, index) => key === String(index))
    return isList && (Array.isArray(place) || Array.isArray(known)) ? Object.values(merged) : merged
  }
  return merge(fields, indexes)
}

/** Where the runtime can, the File reads from the disk on demand, and so takes no memory. */
async function toFile({ path, name, type }: Upload): Promise<File> {
  const fs = await import('node:fs')
  const content = typeof fs.openAsBlob === 'function' ? fs.openAsBlob(path) : fs.promises.readFile(path)
  return new File([await content], name, { type })
}
