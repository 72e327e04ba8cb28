import { tempFolder } from '@dispatchkit/test-support'
import { createViews, TemplateError } from '../src/index.js'

export const { renderString: render, compile } = createViews({ onWarning() {} })

/** A template in which each X stands for a print of `x`. */
export const expand = (source) => source.replaceAll('X', '<?= x ?>')

/** Views over a new folder. The names of `files` get `.phtml` unless they have an ending. */
export function viewsOf(files, options = {}) {
  const named = Object.entries(files).map(([name, text]) => [
    name.includes('.') ? name : `${name}.phtml`,
    text,
  ])
  const root = tempFolder(Object.fromEntries(named))
  return { root, ...createViews({ root, onWarning() {}, ...options }) }
}

export function errorOf(attempt) {
  try {
    attempt()
  } catch (error) {
    if (error instanceof TemplateError) return error
    throw error
  }
  throw new Error('Nothing was thrown.')
}
