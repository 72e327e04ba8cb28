export { type ConnectMiddleware, fromConnect, type NodeMembers } from './connect/plugin.js'
