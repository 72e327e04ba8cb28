import { expect, it } from 'vitest'
import { PreparedReplies } from './prepared-replies.js'

const page = (id: string, body: string | Uint8Array) => ({ id, status: 200, headers: '[]', body, madeAt: 0 })

it('prepares a page once, and forgets the oldest when it is full', () => {
  const replies = new PreparedReplies()
  const first = replies.of(page('first', 'é'))
  expect([...first.encoded]).toEqual([0xc3, 0xa9])
  expect(replies.of(page('first', 'é'))).toBe(first)
  for (let id = 0; id < 20_000; id++) replies.of(page(String(id), ''))
  expect(replies.of(page('first', 'é'))).not.toBe(first)
})

it('never shares bytes between requests', () => {
  const replies = new PreparedReplies()
  replies.of(page('a', new Uint8Array([1]))).reply.body[0] = 9
  expect(replies.of(page('a', new Uint8Array([1]))).reply.body[0]).toBe(1)
})
