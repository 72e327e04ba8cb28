import { join } from 'node:path'
import { internalsOf } from '../app/internals.js'
import type { StartEvent } from '../contracts/app.js'
import { isFolder } from '../project/layout.js'
import { loadProject, type Project } from '../project/load-project.js'
import { ENTRY_HINT, failure } from './command.js'

/** Loads the project, and refuses a folder that holds nothing of one: the user is in the wrong place. */
export async function openProject(root: string): Promise<Project> {
  const project = await loadProject(root)
  const marks = ['config', 'services', 'public', 'templates', 'plugins', 'commands']
  if (project.bundles.length > 0 || marks.some((name) => isFolder(join(root, name)))) return project
  throw failure(
    `${root} is no project: it has no config or services folder. Make one with: dispatchkit new <folder>\n${ENTRY_HINT}`,
  )
}

export interface StartedProject extends Project {
  /** The service routes by name, as the start-up listeners left them. */
  table: StartEvent['table']
}

/** Starts the app, runs `use`, and closes the app's cache. */
export async function withStartedProject<T>(
  project: Project,
  use: (project: StartedProject) => T | Promise<T>,
): Promise<T> {
  let table: StartEvent['table'] = new Map()
  const keep = (event: StartEvent): void => {
    table = event.table
  }
  project.app.events.on('dispatcher.routingtable', keep, { priority: -Number.MAX_VALUE })
  try {
    await project.app.ready()
    return await use({ ...project, table })
  } finally {
    await internalsOf(project.app).components.close()
  }
}

export async function withProject<T>(
  root: string,
  use: (project: StartedProject) => T | Promise<T>,
): Promise<T> {
  return withStartedProject(await openProject(root), use)
}
