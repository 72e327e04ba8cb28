export { type KeyvStore, keyvStore } from './adapters/keyv.js'
