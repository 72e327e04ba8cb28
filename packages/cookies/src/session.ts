export { createFlash, type Flash, type Flashes, type FlashOptions } from './session/flash.js'
export type { Session } from './session/session.js'
export {
  createSessions,
  type SessionOptions,
  type Sessions,
  type SessionsWithMiddleware,
} from './session/sessions.js'
export type { SessionStore } from './session/store.js'
