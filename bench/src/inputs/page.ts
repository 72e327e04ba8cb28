import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { itemAt } from './item-at.js'

/** A row of the page's table. */
export interface Product {
  id: number
  name: string
  summary: string
  price: number
}

const NAMES = ['Walnut desk', 'Reading lamp', 'Café table', 'Wool blanket', 'Salt & pepper mill']
const SUMMARIES = [
  'Made to order and shipped within a week',
  'Comes in three sizes and five colours',
  'Packed flat, with all the tools inside',
  'Our <best> seller, and the "editor\'s pick"',
  'Guaranteed for ten years of daily use',
]

/** A hundred rows, as a database driver would give them. One string in five needs escaping. */
export function loadProducts(): Product[] {
  const products = Array.from({ length: 100 }, (_, index) => ({
    id: 1000 + index,
    name: `${itemAt(NAMES, index)} ${index}`,
    summary: itemAt(SUMMARIES, index),
    price: 20 + index * 3,
  }))
  return JSON.parse(JSON.stringify(products))
}

/** One template in each engine's syntax, by file extension. */
export type Templates = Record<'eta' | 'ejs' | 'phtml', string>

/** Translates a template from Eta's syntax. It joins the lines, since the engines differ in the line breaks that they drop. */
export function inEachSyntax(lines: string[]): Templates {
  const source = lines.join('')
  const phtml = source
    .replaceAll('<%=', '<?=')
    .replaceAll('<%', '<?js')
    .replaceAll('%>', '?>')
    .replaceAll(' it.', ' ')
  return { eta: source, ejs: source, phtml }
}

/** The page of products. */
export const TEMPLATES = inEachSyntax([
  '<!doctype html><html lang="en"><head><title>Products</title></head><body>',
  '<p>Signed in as <%= it.user %></p><table>',
  '<% for (const product of it.products) { %>',
  '<tr><td><a href="/products/<%= product.id %>"><%= product.name %></a></td>',
  '<td><%= product.summary %></td><td class="price"><%= product.price %></td></tr>',
  '<% } %>',
  '</table></body></html>',
])

/** Writes the view `products` into a folder, and gives the folder. */
export function writeView(folder: string, extension: keyof Templates): string {
  writeFileSync(join(folder, `products.${extension}`), TEMPLATES[extension])
  return folder
}

/** The page with no engine at all. It is what every engine must print. */
export function renderByHand(user: string, products: Product[]): string {
  let html = `<!doctype html><html lang="en"><head><title>Products</title></head><body><p>Signed in as ${escapeText(user)}</p><table>`
  for (const { id, name, summary, price } of products) {
    html += `<tr><td><a href="/products/${id}">${escapeText(name)}</a></td><td>${escapeText(summary)}</td><td class="price">${price}</td></tr>`
  }
  return `${html}</table></body></html>`
}

const SPECIAL = /[&<>"']/
const ENTITIES: (string | undefined)[] = Object.assign(new Array(63).fill(undefined), {
  34: '&quot;',
  38: '&amp;',
  39: '&#39;',
  60: '&lt;',
  62: '&gt;',
})

/** Escapes text for HTML. */
export function escapeText(text: string): string {
  if (!SPECIAL.test(text)) return text
  let escaped = ''
  let copied = 0
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    const entity = code < ENTITIES.length ? ENTITIES[code] : undefined
    if (entity === undefined) continue
    escaped += text.slice(copied, index) + entity
    copied = index + 1
  }
  return escaped + text.slice(copied)
}
