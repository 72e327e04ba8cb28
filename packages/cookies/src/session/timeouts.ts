/** When a session began and when it was last known to be in use, in milliseconds since 1970. */
export interface Timestamps {
  readonly created: number
  readonly seen: number
}

/** A session's two limits, in milliseconds. They are applied on reading, so a shorter one holds at once. */
export class Timeouts {
  readonly idle: number
  readonly absolute: number

  constructor(idle: number, absolute: number) {
    this.idle = idle
    this.absolute = absolute
  }

  /** When the session ends, unless it is used before. */
  deadline({ created, seen }: Timestamps): number {
    return Math.min(seen + this.idle, created + this.absolute)
  }

  /** Whether a tenth of the idle time has passed, and a renewal would move the deadline. */
  needsRenewal({ created, seen }: Timestamps, now: number): boolean {
    return now - seen >= this.idle / 10 && seen + this.idle < created + this.absolute
  }
}
