import { itemAt } from './item-at.js'
import { escapeText, inEachSyntax } from './page.js'

/** A row of the table of users. */
export interface User {
  id: number
  name: string
  email: string
}

const NAMES = ['Ada Byron', 'Grace Hopper', 'Alan Turing', 'Edsger Dijkstra', 'Barbara Liskov']

/** Returns a hundred rows, as a database driver would. One name in ten needs escaping. */
export function loadUsers(): User[] {
  const users = Array.from({ length: 100 }, (_, index) => ({
    id: 1000 + index,
    name: `${index % 10 === 0 ? "O'Neil & <Sons>" : itemAt(NAMES, index)} ${index}`,
    email: `user${index}@example.com`,
  }))
  return JSON.parse(JSON.stringify(users))
}

/** The table in each engine's syntax, by file extension. */
export const USER_TEMPLATES = inEachSyntax([
  '<table><% for (const user of it.users) { %>',
  '<tr><td><%= user.id %></td><td><a href="/users/<%= user.id %>"><%= user.name %></a></td>',
  '<td><%= user.email %></td></tr>',
  '<% } %></table>',
])

/** Renders the table with no engine at all. It is what every engine must print. */
export function renderUsersByHand(users: User[]): string {
  let html = '<table>'
  for (const { id, name, email } of users) {
    html += `<tr><td>${id}</td><td><a href="/users/${id}">${escapeText(name)}</a></td><td>${escapeText(email)}</td></tr>`
  }
  return `${html}</table>`
}
