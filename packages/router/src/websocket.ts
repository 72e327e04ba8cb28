export { type AttachOptions, attachWebSockets } from './websocket/attach.js'
export { websocket } from './websocket/reply.js'
export type { WebSocketConnection, WebSocketHandlers, WebSocketOptions } from './websocket/types.js'
