import type { Manager, Provider } from '@dispatchkit/cache'

/** Lists the providers behind a provider or a manager, at any depth. */
export function providersOf(provider: Provider | Manager): Provider[] {
  return 'providers' in provider ? provider.providers.flatMap(providersOf) : [provider]
}
