import type { Handler as BareHandler, RouteInfo } from '@dispatchkit/router'
import type { EventRoute } from '../contracts/app.js'
import type { Handler } from '../contracts/context.js'
import type { RouteType } from '../contracts/route-definition.js'
import type { ServiceClass } from '../contracts/service.js'
import { HANDLE_REQUEST } from '../symbols.js'

/** Keys, on the handler of a service route, the metadata that listeners receive. */
export const ROUTE_METADATA = Symbol.for('dispatchkit.route')

export const ROUTE_TYPES: Record<RouteType, RouteType> = {
  ROUTE: 'ROUTE',
  REDIRECT: 'REDIRECT',
  ERROR: 'ERROR',
}

export type RouteMetadata = Pick<EventRoute, 'type' | 'parameters'> & Partial<Pick<EventRoute, 'target'>>

export function describeRoute(route: RouteInfo, handler: BareHandler<never>): EventRoute {
  const description = (handler as { [ROUTE_METADATA]?: RouteMetadata })[ROUTE_METADATA]
  return {
    ...route,
    type: 'ROUTE',
    target: handler as Handler,
    parameters: Object.freeze({}),
    ...description,
  }
}

export function isService(target: unknown): target is ServiceClass {
  return typeof target === 'function' && target.prototype?.[HANDLE_REQUEST] !== undefined
}

/** A route's target as a handler, whichever of the two kinds it is. */
export function handlerOf(target: EventRoute['target']): Handler {
  return isService(target) ? (c) => new target()[HANDLE_REQUEST](c) : target
}
