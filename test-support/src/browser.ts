import type { Browser } from 'playwright-core'
import { programPath } from './programs.js'

export type { Browser, BrowserContext, Page } from 'playwright-core'

const DISABLED_FEATURES = [
  // The address bar's pop-ups are web pages. Even when headless, they cost a second of CPU in each new context.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  // Chromium reads only the last --disable-features, so these repeat what Playwright turns off.
  'AimEnabled',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'SuppressFullscreenFromUnfocusedView',
  'ThirdPartyStoragePartitioning',
]

/** Headless Chromium from PATH. It resolves no host name but localhost, so a page cannot reach the network. */
export async function launchBrowser(): Promise<Browser> {
  const { chromium } = await import('playwright-core')
  return chromium.launch({
    executablePath: programPath('chromium'),
    args: [
      `--disable-features=${DISABLED_FEATURES.join(',')}`,
      '--disable-gpu',
      '--disable-quic',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
    ],
  })
}
