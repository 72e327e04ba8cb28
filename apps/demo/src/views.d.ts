// Written by "phtml check". Edit the <?props ?> of the templates, and run it again.
declare namespace Phtml {
  interface Views {
    _field: {
      form: import('./pages/forms.js').Form
      name: string
      label: string
      hint?: string
      type?: 'text' | 'password' | 'file'
      /** Makes it a textarea. */
      rows?: number
      extra?: Record<string, string | number | boolean>
    }
    _pager: { list: { page: number; pages: number }; path: string }
    'accounts/account': { form: import('./pages/forms.js').Form }
    'accounts/sign-in': { form: import('./pages/forms.js').Form }
    'accounts/sign-up': { form: import('./pages/forms.js').Form }
    'admin/users': { users: import('./storage/paging.js').Paged<import('./storage/users.js').User> }
    'cache/_status': { status: import('@dispatchkit/dispatcher').CacheStats }
    'cache/page': { status: import('@dispatchkit/dispatcher').CacheStats }
    error: { status: number; heading: string; advice: string }
    layout: object
    'posts/_byline': { post: import('./storage/posts.js').Post }
    'posts/_feed.xml': { posts: import('./storage/posts.js').Post[]; absolute: (path: string) => string }
    'posts/_fields': { form: import('./pages/forms.js').Form; image: string | null }
    'posts/_list': {
      posts: import('./storage/paging.js').Paged<import('./storage/posts.js').Post>
      path: string
    }
    'posts/edit': { post: import('./storage/posts.js').Post; form: import('./pages/forms.js').Form }
    'posts/home': { posts: import('./storage/paging.js').Paged<import('./storage/posts.js').Post> }
    'posts/post': { post: import('./storage/posts.js').Post }
    'posts/profile': {
      author: import('./storage/users.js').User
      posts: import('./storage/paging.js').Paged<import('./storage/posts.js').Post>
    }
    'posts/write': { form: import('./pages/forms.js').Form }
  }
  interface Partials {
    _field: {
      form: import('./pages/forms.js').Form
      name: string
      label: string
      hint?: string
      type?: 'text' | 'password' | 'file'
      /** Makes it a textarea. */
      rows?: number
      extra?: Record<string, string | number | boolean>
    }
    _pager: { list: { page: number; pages: number }; path: string }
    'accounts/account': { form: import('./pages/forms.js').Form }
    'accounts/sign-in': { form: import('./pages/forms.js').Form }
    'accounts/sign-up': { form: import('./pages/forms.js').Form }
    'admin/users': { users: import('./storage/paging.js').Paged<import('./storage/users.js').User> }
    'cache/_status': { status: import('@dispatchkit/dispatcher').CacheStats }
    'cache/page': { status: import('@dispatchkit/dispatcher').CacheStats }
    'cache/status': { status: import('@dispatchkit/dispatcher').CacheStats }
    error: { status: number; heading: string; advice: string }
    field: {
      form: import('./pages/forms.js').Form
      name: string
      label: string
      hint?: string
      type?: 'text' | 'password' | 'file'
      /** Makes it a textarea. */
      rows?: number
      extra?: Record<string, string | number | boolean>
    }
    layout: object
    pager: { list: { page: number; pages: number }; path: string }
    'posts/_byline': { post: import('./storage/posts.js').Post }
    'posts/_feed.xml': { posts: import('./storage/posts.js').Post[]; absolute: (path: string) => string }
    'posts/_fields': { form: import('./pages/forms.js').Form; image: string | null }
    'posts/_list': {
      posts: import('./storage/paging.js').Paged<import('./storage/posts.js').Post>
      path: string
    }
    'posts/byline': { post: import('./storage/posts.js').Post }
    'posts/edit': { post: import('./storage/posts.js').Post; form: import('./pages/forms.js').Form }
    'posts/feed.xml': { posts: import('./storage/posts.js').Post[]; absolute: (path: string) => string }
    'posts/fields': { form: import('./pages/forms.js').Form; image: string | null }
    'posts/home': { posts: import('./storage/paging.js').Paged<import('./storage/posts.js').Post> }
    'posts/list': {
      posts: import('./storage/paging.js').Paged<import('./storage/posts.js').Post>
      path: string
    }
    'posts/post': { post: import('./storage/posts.js').Post }
    'posts/profile': {
      author: import('./storage/users.js').User
      posts: import('./storage/paging.js').Paged<import('./storage/posts.js').Post>
    }
    'posts/write': { form: import('./pages/forms.js').Form }
  }
}
