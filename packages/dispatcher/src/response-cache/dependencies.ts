/** What one request's code has learnt about its visitor. A page made with none of it suits everybody. */
export class RequestDependencies {
  /** Off while hooks and listeners run, whose look at a header or the IP does not make a page personal. */
  counting = true
  /** Whether a `cached()` is waiting for the chain inside it, which a hit would not run. */
  rendering = false
  /** Set once the chain is over: the body that it gave, and whether hooks have looked at the client since. */
  afterwards: { body: unknown; looked: boolean } | undefined
  /** The path that the client asked for, if a hook rewrote it. The hook may have kept a part of it. */
  originalPath: string | undefined
  /** How many `cached()` the request has entered. Each keeps its pages apart, or it would wait for itself. */
  layers = 0
  #personal: string | undefined
  /** As they were written. Any route may turn out to be cached, so noting one has to cost next to nothing. */
  #headers: string[] | undefined

  /** Notes something that no cache key can stand for. */
  personal(reason: string): void {
    this.#personal ??= reason
  }

  header(name: string): void {
    if (this.#headers === undefined) this.#headers = [name]
    else this.#headers.push(name)
  }

  /** Why the page is personal, given that the key holds the headers in `vary`. */
  beyond(vary: readonly string[]): string | undefined {
    if (this.#personal !== undefined || this.#headers === undefined) return this.#personal
    const name = this.#headers.find((read) => !vary.includes(read.toLowerCase()))
    return name === undefined ? undefined : `it depends on the header ${name}, which is not in vary`
  }
}
