/* What the compiler works out from a route's schemas, and from a `derive` function. */
import type { Awaitable } from '../awaitable.js'
import type { RequestPart } from '../body/schema.js'
import type { Result } from '../reply/convert.js'
import type { Reply } from '../reply/reply.js'
import type { Context } from '../request/context-types.js'
import type { RouteSchema } from '../schema/types.js'

type Declared<S, Side extends 'input' | 'output'> = S extends { '~standard': { types?: infer Types } }
  ? NonNullable<Types> extends Record<Side, infer Type>
    ? Type
    : unknown
  : unknown

/** What a route's schemas add to its handler's context. */
type Validated<S> = [keyof S & RequestPart] extends [never]
  ? unknown
  : {
      /** Holds the output of the route's schema for each part of the request. */
      readonly valid: { readonly [Part in keyof S & RequestPart]: Declared<S[Part], 'output'> }
    }

type Successes = [200, 201, 202, 203, 205, 206, 207, 208, 226]

/** The input of the schema for the lowest 2xx status that has a body. */
type SuccessBody<Schemas, Statuses> = Statuses extends [infer Status, ...infer Higher]
  ? Status extends keyof Schemas
    ? Schemas[Status] extends null
      ? null | SuccessBody<Schemas, Higher>
      : Declared<Schemas[Status], 'input'>
    : SuccessBody<Schemas, Higher>
  : never

type Bodies<Schemas> = Schemas extends { '~standard': unknown }
  ? Declared<Schemas, 'input'>
  : [keyof Schemas & (Successes[number] | 204)] extends [never]
    ? Result
    : number extends keyof Schemas
      ? Result
      : SuccessBody<Schemas, Successes> | (204 extends keyof Schemas ? null : never)

/** What the handler of a route with these schemas may return. */
type Returned<S> = S extends { response: infer Schemas } ? Bodies<Schemas> | Reply | Response : Result

/**
 * The handler of a route with these schemas. Being conditional, it is resolved before the handler's body is
 * checked. Otherwise the `'live'` in `() => ({ state: 'live' })` would widen to `string`, and not fit an enum.
 */
export type SchemaHandler<C, S> = S extends unknown ? (c: C & Validated<S>) => Awaitable<Returned<S>> : never

/** Makes a misspelt part a type error, which an inferred type would otherwise let through. */
export type KnownParts<S> = { [Part in Exclude<keyof S, keyof RouteSchema> | '~standard']?: never }

/**
 * What a `derive` function may return: a reply, nothing, or new members for the context. A member that an
 * earlier one added may be narrowed, but not given another type.
 */
export type Derivable<Extra> =
  | Reply
  | Response
  | (object &
      Partial<Extra> & { [Name in keyof Context | 'valid' | 'then' | typeof Symbol.iterator]?: never })
  | undefined
  // biome-ignore lint/suspicious/noConfusingVoidType: a function with no return statement has to fit
  | void

// biome-ignore lint/suspicious/noConfusingVoidType: as above
type Values<Returns> = Exclude<Returns, Reply | Response | undefined | void>

/** What a `derive` function adds to the context. If it may return nothing, each member is optional. */
export type Derived<Returns> = [Values<Returns>] extends [never]
  ? unknown
  : undefined extends Returns
    ? Partial<Values<Returns>>
    : Values<Returns>
