export { createFlash, type Flash, type Flashes, type FlashOptions } from './session/flash.js'
export type { SessionStore } from './session/repository.js'
export type { Session } from './session/session.js'
export { createSessions, type SessionOptions, type Sessions } from './session/sessions.js'
