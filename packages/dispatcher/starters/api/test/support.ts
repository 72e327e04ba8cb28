import { buildApp } from '../src/app.ts'
import { NoteStore } from '../src/notes/store.ts'
import { Users } from '../src/users.ts'

/** Builds a fresh app with two users, whose tokens are their names. Requests to it need no socket. */
export function testApi() {
  const users = new Users().add({ id: 'ada' }, 'ada').add({ id: 'ford' }, 'ford')
  const notes = new NoteStore()
  const app = buildApp({ users, notes }, { ...console, debug() {}, info() {} })

  const send = (token: string, method: string, path: string, body?: object) =>
    app.request(path, {
      method,
      headers: {
        authorization: `Bearer ${token}`,
        accept: 'application/json',
        'content-type': 'application/json',
      },
      body: body && JSON.stringify(body),
      ip: '127.0.0.1',
    })
  return { notes, send }
}
