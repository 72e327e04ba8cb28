import { once } from 'node:events'
import { createServer, type RequestListener, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { FastifyInstance } from 'fastify'
import { HOST } from '../workload.js'

/** Where every server listens: a loopback port that the system picks. */
export const ANY_PORT = { port: 0, host: HOST }

/** Serves a node:http listener, and gives the port. */
export async function listen(listener: RequestListener): Promise<number> {
  const server = createServer(listener).listen(ANY_PORT)
  await once(server, 'listening')
  return portOf(server)
}

/** Serves a Fastify app, and gives the port. */
export async function listenFastify(app: FastifyInstance): Promise<number> {
  await app.listen(ANY_PORT)
  return portOf(app.server)
}

/** Returns the port that a server listens on. */
export function portOf(server: Server): number {
  return (server.address() as AddressInfo).port
}
