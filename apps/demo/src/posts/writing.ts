import { HttpError, type Reply } from '@dispatchkit/dispatcher'
import { z } from 'zod'
import { requireUser } from '../accounts/session.js'
import type { Site, SiteContext } from '../deps.js'
import { type Form, formOf, line, readForm, text } from '../pages/forms.js'
import { done } from '../pages/navigation.js'
import { render } from '../pages/render.js'
import { checkImage } from '../storage/images.js'
import type { Draft, Post } from '../storage/posts.js'
import type { User } from '../storage/users.js'
import { refreshPosts } from './lists.js'
import { findPost } from './reading.js'

type PostContext = SiteContext<{ post: Post }>

const postForm = z.object({
  title: line(120).min(1, 'Give your post a title.'),
  body: text(20_000).min(1, 'Write something first.'),
  imageAlt: line(200),
  removeImage: z.string(),
})

/** Well above what an image may weigh, so that an ordinary mistake gets the form back and not a bare 413. */
const WITH_IMAGE = { limits: { files: 1, uploads: '25mb' } } as const

/** Publishing, and what only a post's author may do. Forms reach PUT and DELETE through `_method`. */
export function writingRoutes(app: Site): void {
  app
    .derive(requireUser)
    .get('/write', { name: 'write' }, (c) => render(c, 'posts/write', { form: formOf() }))
    .post('/write', WITH_IMAGE, publish)
    .bind('post', ownPost)
    .get('/posts/:post/edit', { name: 'edit-post' }, (c) => {
      const { title, body, imageAlt } = c.params.post
      return render(c, 'posts/edit', { post: c.params.post, form: formOf({ title, body, imageAlt }) })
    })
    .put('/posts/:post', WITH_IMAGE, update)
    .delete('/posts/:post', remove)
}

function ownPost(id: string, c: SiteContext & { user: User }): Post | undefined {
  const post = findPost(id, c)
  if (post && post.authorId !== c.user.id) throw new HttpError(403, 'Only its author can change a post.')
  return post
}

async function publish(c: SiteContext & { user: User }): Promise<Reply> {
  const { form, draft } = await readDraft(c)
  if (draft === undefined) return render(c, 'posts/write', { form }, { status: 422 })
  const id = c.deps.posts.create(c.user.id, draft)
  await refreshPosts(c)
  return done(c, 'Your post is published.', c.deps.url('post', { post: id }))
}

async function update(c: PostContext): Promise<Reply> {
  const { posts, images, url } = c.deps
  const { post } = c.params
  const { form, draft } = await readDraft(c)
  if (draft === undefined) return render(c, 'posts/edit', { post, form }, { status: 422 })
  const keepImage = draft.image === null && !form.values.removeImage
  const unused = posts.update(post.id, draft, { keepImage })
  await refreshPosts(c)
  await images.remove(unused)
  return done(c, 'Your changes are saved.', url('post', { post: post.id }))
}

async function remove(c: PostContext): Promise<Reply> {
  const unused = c.deps.posts.delete(c.params.post.id)
  await refreshPosts(c)
  await c.deps.images.remove(unused)
  return done(c, 'Your post is deleted.', c.deps.url('home'))
}

/** Reads the form. An uploaded image is kept only if the whole form is valid. */
async function readDraft(c: SiteContext): Promise<{ form: Form; draft?: Draft }> {
  const { form, data } = await readForm(c, postForm)
  const upload = await c.upload('image')
  const checked = upload && (await checkImage(upload))
  if (checked !== undefined && 'problem' in checked) {
    form.errors.image = checked.problem
    return { form }
  }
  if (data === undefined) {
    // A page cannot fill in a file field, and the image must not go missing unnoticed.
    if (checked !== undefined) form.errors.image = 'Choose your image again.'
    return { form }
  }
  const image = checked === undefined ? null : await c.deps.images.add(checked)
  return { form, draft: { title: data.title, body: data.body, image, imageAlt: data.imageAlt } }
}
