import { isUtf8 } from 'node:buffer'
import { readFileSync } from 'node:fs'
import { messageOf } from '../../error.js'
import { configError, lineAt } from '../origin.js'

/** Reads a text file as editors save it (UTF-8 or UTF-16, a BOM or none, any line ending), with `\n` line ends. */
export function readText(file: string): string {
  const bytes = readBytes(file)
  const encoding = detectEncoding(bytes)
  // TextDecoder drops the BOM.
  const text = new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, '\n')
  const damaged = encoding === 'utf-8' ? !isUtf8(bytes) : bytes.length % 2 === 1
  if (damaged || text.includes('\0')) {
    const line = lineAt(text, text.indexOf(damaged ? '\uFFFD' : '\0'))
    throw configError({ file, line }, 'this line is neither UTF-8 nor UTF-16. Save the file as UTF-8.')
  }
  return text
}

function readBytes(file: string): Buffer {
  try {
    return readFileSync(file)
  } catch (error) {
    const missing = (error as NodeJS.ErrnoException).code === 'ENOENT'
    throw configError({ file }, missing ? 'there is no such file.' : `cannot be read: ${messageOf(error)}`)
  }
}

/** Without a BOM, UTF-16 shows in the zero byte of the first character, which these formats keep to ASCII. */
function detectEncoding([first, second]: Buffer): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be'
  return 'utf-8'
}
