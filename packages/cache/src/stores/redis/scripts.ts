import type { Counted } from '../../provider/backend.js'
import type { StoreSwap, StoreWrite } from '../../provider/store.js'
import type { StoreIncrement } from '../../provider/store-connection.js'
import { decodeCounter } from '../../values/counter.js'
import type { Entry } from '../../values/entry.js'

/**
 * A Lua script that handles a batch, with a result for each item. The keys are KEYS, and ARGV[2] is the time.
 * All else is packed into ARGV[1], since a client spends more on each binary argument than Redis does on a write.
 * The result for a write that Redis refused is `{0, message}`.
 */
export interface Script<Item, Result> {
  readonly source: string
  /** An upper bound on what `pack` writes. */
  bytesOf(item: Item): number
  /** Writes the item at `at`, and returns the next free offset. */
  pack(item: Item, bytes: Buffer, at: number, now: number): number
  result(reply: unknown, item: Item): Result
}

/** A life in milliseconds is at most 16 digits, after a byte of length. */
const LIFE_BYTES = 17
const ABSENT = Buffer.alloc(0)

const PRELUDE = `local packed, at, results = ARGV[1], 1, {}
local function get(key)
  local held = redis.pcall('GET', key)
  if type(held) ~= 'table' then return held end
  if held.err:find('WRONGTYPE') then return false end
  error(held)
end
local function set(key, value, life, result)
  local reply
  if life == '' then reply = redis.pcall('SET', key, value)
  else reply = redis.pcall('SET', key, value, 'PX', life) end
  return reply.err and {0, reply.err} or result
end
`

export const SET: Script<StoreWrite, undefined> = {
  source: `${PRELUDE}for i = 1, #KEYS do
  local life, value
  life, value, at = struct.unpack('>Bc0I4c0', packed, at)
  results[i] = set(KEYS[i], value, life, 1)
end
return results`,
  bytesOf: ({ value }) => LIFE_BYTES + 4 + value.length,
  pack: ({ value, expires }, bytes, at, now) => packValue(value, bytes, packLife(expires, now, bytes, at)),
  result: () => undefined,
}

/** Replies 1 where the key held what was expected, and else with what it held. An empty value deletes. */
export const SWAP: Script<StoreSwap, Buffer | undefined> = {
  source: `${PRELUDE}for i = 1, #KEYS do
  local present, expected, life, value
  present, expected, life, value, at = struct.unpack('>BI4c0Bc0I4c0', packed, at)
  local held = get(KEYS[i])
  if held ~= (present == 1 and expected) then results[i] = held
  elseif value ~= '' then results[i] = set(KEYS[i], value, life, 1)
  else redis.call('DEL', KEYS[i]) results[i] = 1 end
end
return results`,
  bytesOf: ({ expected, value }) => 9 + LIFE_BYTES + (expected?.length ?? 0) + (value?.length ?? 0),
  pack({ expected, value, expires }, bytes, at, now) {
    const lifeAt = packValue(expected ?? ABSENT, bytes, bytes.writeUInt8(expected ? 1 : 0, at))
    return packValue(value ?? ABSENT, bytes, packLife(expires, now, bytes, lifeAt))
  },
  result: (reply, { expected }) => (reply === 1 ? expected : ((reply || undefined) as Buffer | undefined)),
}

/**
 * Replies with the new counter record (see values/counter.ts) and a byte that says whether there was one before.
 * If the key holds anything else, or the count would overflow, it replies `{held}` and changes nothing.
 */
export const INCREMENT: Script<StoreIncrement, Counted | Buffer> = {
  source: `${PRELUDE}local now = tonumber(ARGV[2])
for i = 1, #KEYS do
  local count, expires
  count, expires, at = struct.unpack('>dd', packed, at)
  local held, inPlace = get(KEYS[i]), '\\0'
  if held and (#held ~= 20 or held:sub(1, 4) ~= '\\3dkc') then count = nil
  elseif held then
    local heldExpires, heldCount = struct.unpack('>dd', held, 5)
    if heldExpires > now then count, expires, inPlace = heldCount + count, heldExpires, '\\1' end
  end
  if count and math.abs(count) < 2^53 then
    local record = '\\3dkc' .. struct.pack('>dd', expires, count)
    local life = expires == math.huge and '' or string.format('%d', math.max(1, math.ceil(expires - now)))
    results[i] = set(KEYS[i], record, life, record .. inPlace)
  else results[i] = {held} end
end
return results`,
  bytesOf: () => 16,
  pack: ({ by, expires }, bytes, at) => bytes.writeDoubleBE(expires, bytes.writeDoubleBE(by, at)),
  result(reply) {
    if (Array.isArray(reply)) return reply[0] as Buffer
    const bytes = reply as Buffer
    const counter = decodeCounter(bytes.subarray(0, -1)) as Entry
    return { count: counter.value as number, metadata: counter, inPlace: bytes[bytes.length - 1] === 1 }
  },
}

/** The argument of PX, or an empty string for no expiry. */
export function lifeOf(expires: number, now: number): string {
  return expires === Infinity ? '' : String(Math.max(1, Math.ceil(expires - now)))
}

function packLife(expires: number, now: number, bytes: Buffer, at: number): number {
  const life = lifeOf(expires, now)
  bytes[at] = life.length
  for (let index = 0; index < life.length; index++) bytes[at + 1 + index] = life.charCodeAt(index)
  return at + 1 + life.length
}

function packValue(value: Buffer, bytes: Buffer, at: number): number {
  bytes.set(value, bytes.writeUInt32BE(value.length, at))
  return at + 4 + value.length
}
