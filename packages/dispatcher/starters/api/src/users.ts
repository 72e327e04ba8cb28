import { hash } from 'node:crypto'

export interface User {
  id: string
}

/** Finds users by their API token. Only hashes are kept, so the time of a lookup tells nothing about a token. */
export class Users {
  readonly #byTokenHash = new Map<string, User>()

  add(user: User, token: string): this {
    this.#byTokenHash.set(hash('sha256', token), user)
    return this
  }

  async findByToken(token: string): Promise<User | undefined> {
    return this.#byTokenHash.get(hash('sha256', token))
  }
}
