// Finds and rewrites the relative links of the manual. Paths are relative to the root, with forward slashes.
import { posix } from 'node:path'

const FENCE = /^ *```[\s\S]*?^ *```$/.source
const CODE_SPAN = /`[^`\n]+`/.source
const LINK = /!?\[(?<label>(?:`[^`\n]*`|[^[\]`])*)\]\((?<target>[^)\s]+)\)/.source
// Code is matched too, so that what looks like a link inside it is skipped.
const TOKENS = new RegExp(`${FENCE}|${LINK}|${CODE_SPAN}`, 'gm')

function linkOf(page, text, { label, target }) {
  if (target === undefined || /^[a-z]+:/.test(target)) return undefined
  const [relative, anchor] = target.split('#')
  const path = relative === '' ? page : posix.join(posix.dirname(page), relative).replace(/\/$/, '')
  return { text, label, target, path, anchor }
}

/** Returns the relative links in the Markdown of `page`, each as `{ text, label, target, path, anchor }`. */
export function linksOf(page, markdown) {
  return [...markdown.matchAll(TOKENS)].flatMap((match) => linkOf(page, match[0], match.groups) ?? [])
}

/** Replaces each relative link with what `replace` returns for it. */
export function replaceLinks(page, markdown, replace) {
  return markdown.replace(TOKENS, (text, ...rest) => {
    const link = linkOf(page, text, rest.at(-1))
    return link ? replace(link) : text
  })
}

/** Returns the content of each code span that is outside code blocks and links. */
export function codeSpansOf(markdown) {
  return [...markdown.matchAll(TOKENS)].flatMap(([text]) => /^`([^`]+)`$/.exec(text)?.[1] ?? [])
}
