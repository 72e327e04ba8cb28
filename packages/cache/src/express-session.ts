export { type SessionStoreOptions, sessionStore } from './adapters/express-session.js'
