import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { inspect } from 'node:util'
import { type Context, type HttpError, html, noCache, type Reply } from '@dispatchkit/router'
import type { TemplateError } from '@dispatchkit/templates'
import { isError, messageOf } from '../error.js'
import { isLinked, loadOptional } from '../optional-modules.js'

const FRAME = /^\s+at (?:.*?\(|async )?((?:file:\/\/|\/|[A-Z]:\\).*?):(\d+):\d+\)?$/gm
const LINES_AROUND = 4

const PAGE = `<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width">
<title><?= title ?></title>
<style>
  :root { color-scheme: light dark; font: 1rem/1.5 system-ui; max-width: 70rem; margin: 2rem auto; padding: 0 1rem }
  h1 { font-size: 1.4rem; overflow-wrap: anywhere }
  pre { padding: 1rem; overflow: auto; border-radius: .4rem; background: #8882; font-size: .85rem }
</style>
<p><?= request ?></p>
<h1><?= title ?></h1>
<?js if (source) { ?>
<p><code><?= source.file ?>:<?= source.line ?></code></p>
<pre><?= source.excerpt ?></pre>
<?js } ?>
<pre><?= details ?></pre>
<p>This page is shown because <code>debug</code> is on.</p>
`

interface Source {
  file: string
  line: number
  excerpt: string
}

/** Shows an unexpected exception: as a page to a browser, and as text to other clients. */
export function debugPage(c: Context, { cause }: HttpError): Reply | undefined {
  if (cause === undefined) return undefined
  const details = inspect(cause)
  const source = templateSource(cause) ?? stackSource(cause)
  const wantsHtml = /text\/html|^\*\/\*$/.test(c.header('accept') ?? '*/*')
  // A bundle may lack the template compiler.
  if (!wantsHtml || !isLinked('@dispatchkit/templates'))
    return noCache(`${details}\n\n${source?.excerpt ?? ''}`)
  const title = (cause as Partial<TemplateError> | null)?.reason ?? messageOf(cause)
  const request = `${c.method} ${c.path}`
  const { createViews } = loadOptional('@dispatchkit/templates', 'The debug page')
  return noCache(html(createViews().renderString(PAGE, { title, request, source, details })))
}

function templateSource(error: unknown): Source | undefined {
  const { file, line, excerpt } = (error ?? {}) as Partial<TemplateError>
  return file && line && excerpt ? { file, line, excerpt } : undefined
}

/** The first frame in the app's own code. */
function stackSource(error: unknown): Source | undefined {
  const stack = isError(error) ? (error.stack ?? '') : ''
  for (const [, place = '', number] of stack.matchAll(FRAME)) {
    if (/[\\/]node_modules[\\/]/.test(place)) continue
    try {
      const file = place.startsWith('file:') ? fileURLToPath(place) : place
      return { file, line: Number(number), excerpt: excerptOf(readFileSync(file, 'utf8'), Number(number)) }
    } catch {
      // Generated code names files that do not exist. The next frame may do.
    }
  }
  return undefined
}

function excerptOf(text: string, line: number): string {
  return text
    .split(/\r?\n/)
    .map((code, index) => `${index + 1 === line ? '>' : ' '} ${String(index + 1).padStart(4)} | ${code}`)
    .slice(Math.max(0, line - 1 - LINES_AROUND), line + LINES_AROUND)
    .join('\n')
}
