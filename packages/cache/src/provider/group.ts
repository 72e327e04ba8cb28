import { Backend, countAll, type Failure, type Outdated, type ProviderOwner, type Report } from './backend.js'
import type { Provider, ProviderState } from './provider.js'

/**
 * A provider made of providers. It keeps its members open for as long as it has an owner, and serves while any of
 * them does.
 */
export abstract class Group extends Backend {
  protected abstract readonly members: readonly Backend[]
  #state: ProviderState = 'ok'
  #stateSince = new Date()

  /** How the members see this group. */
  protected readonly asOwner: ProviderOwner = {
    roots: () => [...new Set(this.roots())],
    strictRoots: () => this.strictRoots,
    onState: (member, cause) => this.onMemberState(member, cause),
    onError: (error) => {
      for (const owner of this.owners) owner.onError(error)
    },
    onReplay: (outdated) => this.onReplay(outdated),
  }

  get state(): ProviderState {
    this.#refreshState()
    return this.#state
  }

  get stateSince(): Date {
    this.#refreshState()
    return this.#stateSince
  }

  get hits(): number {
    return this.members.reduce((sum, { hits }) => sum + hits, 0)
  }

  get misses(): number {
    return this.members.reduce((sum, { misses }) => sum + misses, 0)
  }

  markOutdated(keyPrefixes: readonly string[]): void {
    for (const member of this.members) member.markOutdated(keyPrefixes)
  }

  suggestRetryAfter(ms: number): void {
    for (const member of this.members) member.suggestRetryAfter(ms)
  }

  async connect(report: Report): Promise<void> {
    await Promise.all(this.members.map((member) => member.connect(report)))
  }

  async flush(root: string, report: Report): Promise<void> {
    await Promise.all(this.members.map((member) => member.flush(root, report)))
  }

  /** Tests every member, and says whether the group can serve. */
  async test(): Promise<boolean> {
    return (await Promise.all(this.members.map((member) => member.test()))).includes(true)
  }

  count(): Promise<number | undefined> {
    return countAll(this.members)
  }

  async close(): Promise<void> {
    const closings = this.members.map((member) => {
      // A group that no cache ever held may still have connected, through test() or stats().
      member.retain(this.asOwner)
      return member.release(this.asOwner)
    })
    await Promise.all(closings)
    if (this.owners.size > 0) for (const member of this.members) member.retain(this.asOwner)
  }

  protected override onOwnersChanged(): void {
    super.onOwnersChanged()
    for (const member of this.members) member.retain(this.asOwner)
  }

  protected onMemberState(member: Provider, cause: Failure): void {
    this.#refreshState()
    for (const owner of this.owners) owner.onState(member, cause)
  }

  protected onReplay(outdated: Outdated): void {
    for (const owner of this.owners) owner.onReplay?.(outdated)
  }

  #refreshState(): void {
    const state = this.members.some((member) => member.state === 'ok') ? 'ok' : 'error'
    if (state === this.#state) return
    this.#state = state
    this.#stateSince = new Date()
  }
}
