export { type CompressOptions, compress } from './compress/plugin.js'
