import type { CacheFolders } from '../config/cache.js'

/** The folders that a project adds to an app's options. */
export interface ProjectPaths extends CacheFolders {
  logs: string
  /** The project's templates folder, used when no option or setting names another. */
  templates: string[]
  /** The templates folders of its bundles, which are searched last. */
  bundleTemplates: string[]
}
