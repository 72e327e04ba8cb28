/** Headers as a record, as pairs, as Fetch's Headers or as another reply's. An undefined value is left out. */
export type HeadersInput =
  | Iterable<readonly [string, string] | readonly string[]>
  | Readonly<Record<string, string | number | readonly string[] | undefined>>

/** A request's headers by lower-case name. */
export type HeaderRecord = Readonly<Record<string, string | undefined>>
