import type { Sender } from './connection.js'
import { isDenial } from './errors.js'

/** In a line of CLUSTER NODES, the slots follow this many fields. */
const FIELDS_BEFORE_SLOTS = 8

/**
 * Describes which master has which slots. Rejects if a scan of `masters` could miss keys: because slots are on the
 * move, or belong to a node that is not among them. Without the permission to ask, it resolves to an empty string.
 */
export async function slotLayout(masters: readonly Sender[]): Promise<string> {
  let views: string[]
  try {
    views = (await Promise.all(masters.map((master) => master.send('cluster', ['nodes'])))).map(String)
  } catch (error) {
    if (isDenial(error)) return ''
    throw error
  }
  const nodes = views.flatMap((view) => view.trim().split('\n')).map(parseNode)
  const own = nodes.filter(({ isSelf }) => isSelf)
  if (own.some(({ slots }) => slots.includes('['))) throw new Error('the cluster is migrating slots')
  const asked = new Set(own.map(({ id }) => id))
  if (nodes.some(({ id, slots }) => slots !== '' && !asked.has(id))) {
    throw new Error('the cluster has a master that the client does not know yet')
  }
  return own.map(({ id, slots }) => `${id} ${slots}`).join('\n')
}

function parseNode(line: string): { id: string | undefined; isSelf: boolean; slots: string } {
  const fields = line.trim().split(' ')
  const isSelf = fields[2]?.includes('myself') ?? false
  return { id: fields[0], isSelf, slots: fields.slice(FIELDS_BEFORE_SLOTS).join(' ') }
}

/** The server's `run_id`, which is new each time that it starts. */
export async function runIdOf(server: Sender): Promise<string> {
  const id = /^run_id:(\w+)/m.exec(String(await server.send('info', ['server'])))?.[1]
  if (id === undefined) throw new Error('ERR unknown command: INFO shows no run_id on this server')
  return id
}
