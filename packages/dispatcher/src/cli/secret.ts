import { randomBytes } from 'node:crypto'
import { type BuiltInCommand, noArguments } from './command.js'

export function randomSecret(): string {
  return randomBytes(32).toString('hex')
}

export const secret: BuiltInCommand = {
  summary: 'Print a new random secret, for sessions and sealed cookies',
  run(args) {
    noArguments(args)
    console.log(randomSecret())
  },
}
