/* The grammar of pattern.ts once more, for the compiler. Every type here recurses in tail position. */

type Characters<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? Characters<Rest, Found | First>
  : Found
type Lower = Characters<'abcdefghijklmnopqrstuvwxyz'>
type NameStart = Lower | Uppercase<Lower> | '_'
type NamePart = NameStart | Characters<'0123456789'>

/** `[name, what follows]`. The name is empty if the text does not begin with one. */
type TakeName<Text, Name extends string = ''> = Text extends `${infer First}${infer Rest}`
  ? First extends (Name extends '' ? NameStart : NamePart)
    ? TakeName<Rest, `${Name}${First}`>
    : [Name, Text]
  : [Name, Text]

/** What follows the first `End` that is not escaped. */
type After<Text, End> = Text extends `${infer First}${infer Rest}`
  ? First extends End
    ? Rest
    : After<First extends '\\' ? DropOne<Rest> : Rest, End>
  : ''
type DropOne<Text> = Text extends `${infer _}${infer Rest}` ? Rest : ''

/** What follows the `>` that closes `<name:regex`. */
type AfterRegex<Text, Groups extends 0[] = []> = Text extends `${infer First}${infer Rest}`
  ? [First, Groups] extends ['>', []]
    ? Rest
    : AfterRegex<
        First extends '\\' ? DropOne<Rest> : First extends '[' ? After<Rest, ']'> : Rest,
        First extends '('
          ? [...Groups, 0]
          : [First, Groups] extends [')', [0, ...infer Open extends 0[]]]
            ? Open
            : Groups
      >
  : ''

/** The names in a pattern, as a union. Optional ones end in `?`. */
type Names<Text, Found = never> = Text extends `/*${infer Name}`
  ? Found | (Name extends '' | '/' ? '*' : TakeName<Name>[0])
  : Text extends `/{${infer Rest}`
    ? JsonNames<Rest, Found>
    : Text extends `${infer First}${infer Rest}`
      ? First extends ':' | '<'
        ? TakeName<Rest> extends [infer Name extends `${NameStart}${string}`, infer Tail]
          ? AfterParam<First extends '<' ? AfterRegex<Tail> : Tail, Name, Found>
          : Names<Rest, Found>
        : Names<First extends '\\' ? DropOne<Rest> : Rest, Found>
      : Found

type AfterParam<Text, Name extends string, Found> = Text extends `?${infer Rest}`
  ? Names<Rest, Found | `${Name}?`>
  : Names<Text, Found | Name>

type JsonNames<Text, Found> = Text extends `${' ' | ','}${infer Rest}`
  ? JsonNames<Rest, Found>
  : Text extends `"${infer Key}"${string}"${infer Value}`
    ? JsonNames<After<Value, '"'>, Found | (Key extends `${infer Name}*` ? Name : `${Key}?`)>
    : Names<Text, Found>

type NamesOf<Pattern extends string> = Names<`/${Pattern}`>
type Bare<Name> = Name extends `${infer Text}?` ? Text : Name & string
type Every<Pattern extends string> = Bare<NamesOf<Pattern>>

/** Of a list of patterns, the names that at least one may do without. */
type OptionalNames<Pattern extends string, All> = Pattern extends unknown
  ? Exclude<All, NamesOf<Pattern>>
  : never

type Value<Name, Binds> = Name extends keyof Binds ? Binds[Name] : string
type Flat<T> = { [Key in keyof T]: T[Key] } & {}
type Shape<All extends string, Optional, Binds> = Flat<
  { [Name in Exclude<All, Optional>]: Value<Name, Binds> } & {
    [Name in Extract<All, Optional>]?: Value<Name, Binds>
  }
>

/** The type of `c.params` for a pattern, or for a union of them. `Binds` maps names to their bound types. */
export type ParamsOf<Pattern extends string, Binds = unknown> = string extends Pattern
  ? Record<string, string | Binds[keyof Binds] | undefined>
  : Shape<Every<Pattern>, OptionalNames<Pattern, Every<Pattern>>, Binds>
