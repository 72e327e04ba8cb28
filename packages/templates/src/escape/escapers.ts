// Every function that compiled code may call on a printed value. Precompiled modules use these names.
export { attributes, spacedAttributes } from './attrs.js'
export { comment, inert, preStart, rawOnly, text, textareaStart, unquoted } from './html.js'
export {
  guardedScript,
  guardedScriptAttribute,
  script,
  scriptAttribute,
  scriptString,
  scriptStringAfterAmpersand,
} from './script.js'
export { style, styleString, styleUrl, styleValue } from './style.js'
export { animation, srcset, srcsetUrl, url } from './url.js'
export { urlOpaque, urlPath, urlQuery } from './url-parts.js'
export { joinUrl, urlPiece } from './url-pieces.js'
export { plain } from './values.js'
export { xmlAttribute, xmlCdata, xmlCdataValue, xmlComment, xmlContent, xmlText } from './xml.js'
