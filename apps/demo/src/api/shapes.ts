import { z } from 'zod'
import { absolute, type SiteContext } from '../deps.js'
import type { Paged } from '../storage/paging.js'
import type { Post } from '../storage/posts.js'

/** A reply holds only the fields that its schema names, so a new column is never published by accident. */
export const post = z
  .object({
    id: z.int(),
    url: z.string(),
    title: z.string(),
    body: z.string(),
    image: z.object({ url: z.string(), alt: z.string() }).nullable(),
    author: z.object({ username: z.string(), name: z.string() }),
    createdAt: z.iso.datetime(),
    updatedAt: z.iso.datetime(),
  })
  .meta({ id: 'Post' })

export const postPage = z.object({ page: z.int(), pages: z.int(), total: z.int(), posts: z.array(post) })
export const profile = z.object({
  username: z.string(),
  name: z.string(),
  bio: z.string(),
  ...postPage.shape,
})

export function postJson(c: SiteContext, row: Post): z.input<typeof post> {
  return {
    ...row,
    url: absolute(c, c.deps.url('post', { post: row.id })),
    image: row.image
      ? { url: absolute(c, c.deps.url('image', { name: row.image })), alt: row.imageAlt }
      : null,
    author: { username: row.authorUsername, name: row.authorName },
    createdAt: new Date(row.createdAt).toISOString(),
    updatedAt: new Date(row.updatedAt).toISOString(),
  }
}

export function postsJson(c: SiteContext, list: Paged<Post>): z.input<typeof postPage> {
  return { ...list, posts: list.items.map((row) => postJson(c, row)) }
}
