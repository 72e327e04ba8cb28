import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Http2ServerRequest, Http2ServerResponse } from 'node:http2'

/** A request from node:http, node:https or node:http2. */
export type NodeRequest = IncomingMessage | Http2ServerRequest

/** The response that goes with a {@link NodeRequest}. */
export type NodeResponse = ServerResponse | Http2ServerResponse

/** Whether a request came from node:http2. Hosts that make up an IncomingMessage may copy the version alone. */
export function isHttp2(request: NodeRequest): request is Http2ServerRequest {
  return request.httpVersionMajor === 2 && 'stream' in request
}
