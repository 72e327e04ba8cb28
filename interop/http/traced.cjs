// Prints the server spans of one request with Expect: 100-continue. The instrumentation has to load before node:http.
const { HttpInstrumentation } = require('@opentelemetry/instrumentation-http')
const { NodeTracerProvider } = require('@opentelemetry/sdk-trace-node')

const spans = []
const onEnd = ({ name }) => spans.push(name)
new NodeTracerProvider({ spanProcessors: [{ onStart() {}, onEnd }] }).register()
new HttpInstrumentation({ disableOutgoingRequestInstrumentation: true })
const { request } = require('node:http')
const { once } = require('node:events')

async function main() {
  const { createRouter } = await import('@dispatchkit/router')
  const server = await createRouter()
    .post('/', (c) => c.text())
    .listen({ port: 0 })
  const sent = request(server.url, { method: 'POST', headers: { expect: '100-continue' } })
  sent.once('continue', () => sent.end('echo'))
  const [reply] = await once(sent, 'response')
  const body = (await reply.toArray()).join('')
  await server.close()
  process.once('beforeExit', () => console.log(JSON.stringify({ body, spans })))
}

void main()
