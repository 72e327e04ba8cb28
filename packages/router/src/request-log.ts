export type { RequestLogger } from './request-log/loggers.js'
export { type RequestLogMembers, type RequestLogOptions, requestLog } from './request-log/plugin.js'
