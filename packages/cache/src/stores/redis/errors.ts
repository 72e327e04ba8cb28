import { messageOf } from '../../input/errors.js'
import { AccessDenied } from '../../provider/access-denied.js'

/** From an ACL, also inside a script, or from a server on which the command was renamed or removed. */
const DENIED = /^NOPERM|^ERR (unknown (sub|Redis )?command|ACL failure|The user executing the script)/i

export function isDenial(error: unknown): boolean {
  return DENIED.test(messageOf(error))
}

/** Throws the error of a command, as an AccessDenied if it is about permissions. */
export function rethrow(error: unknown): never {
  // Redis repeats the arguments of an unknown command, and they must not reach a log.
  throw isDenial(error) ? new AccessDenied(messageOf(error).replace(/, with args.*/s, '')) : error
}

/**
 * Returns the error of a write if it is about that write alone: memory, or a permission. Anything else, such as a
 * master turned replica, is about the connection, and is thrown.
 */
export function asRefusal(error: Error): Error {
  if (/\bOOM\b/.test(error.message)) return error
  if (isDenial(error)) return new AccessDenied(error.message.replace(/, with args.*/s, ''))
  throw error
}
