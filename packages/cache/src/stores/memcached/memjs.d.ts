/** The part of memjs in use: its connection and its reply parser. It ships no types. */
declare module 'memjs' {
  import type { Socket } from 'node:net'

  export interface Response {
    header: { opcode: number; status: number; opaque: number; cas: Buffer }
    key: Buffer
    val: Buffer
  }

  export class Server {
    constructor(
      host: string,
      port: number,
      username: undefined,
      password: undefined,
      options: { conntimeout: number },
    )
    username: string | undefined
    password: string | undefined
    _socket: Socket | undefined
    /** Connects and signs in, then calls back. */
    sock(sasl: false, ready: (socket: Socket) => void): void
    responseHandler(chunk: Buffer): void
    respond(response: Response): void
    error(cause: unknown): void
  }
}
