import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { canonicalHtml } from '../harness/equivalence.js'
import type { Templates } from '../inputs/page.js'
import { type Contender, type Operation, OURS, operation } from '../workload.js'

/** The one task of the template workloads. */
export const RENDER = 'Render'

/** The name of the contender that uses no engine. */
export const BY_HAND = 'a plain function'

/** A template, the data for its nth render, and the function whose output every engine must match. */
export interface View<Locals> {
  templates: Templates
  locals(index: number): Locals
  byHand(locals: Locals): string
}

/** Returns a contender for each template engine, and one for no engine. */
export function engines<Locals extends Record<string, unknown>>(
  view: View<Locals>,
): Contender<Operation[]>[] {
  const renders = (render: (locals: Locals) => string) => [
    operation({
      task: RENDER,
      count: 100,
      input: view.locals,
      run(locals) {
        const html = render(locals)
        // Joining strings only builds a rope. Measuring it, as a server must, makes the engine pay for the text.
        return Buffer.byteLength(html) > 0 ? html : undefined
      },
      read: canonicalHtml,
      expected: (index) => canonicalHtml(view.byHand(view.locals(index))),
    }),
  ]
  return [
    {
      name: OURS,
      packages: ['@dispatchkit/templates'],
      async setUp({ folder }) {
        writeFileSync(join(folder, 'view.phtml'), view.templates.phtml)
        const views = (await import('@dispatchkit/templates')).createViews({ root: folder })
        return renders((locals) => views.render('view', locals))
      },
    },
    {
      name: 'Eta',
      packages: ['eta'],
      async setUp({ folder }) {
        writeFileSync(join(folder, 'view.eta'), view.templates.eta)
        const eta = new (await import('eta')).Eta({ views: folder, cache: true })
        return renders((locals) => eta.render('view', locals))
      },
    },
    {
      name: 'EJS',
      packages: ['ejs'],
      async setUp() {
        const { default: ejs } = await import('ejs')
        // Its fastest form: no `with`, and no line tracking.
        return renders(
          ejs.compile(view.templates.ejs, { strict: true, localsName: 'it', compileDebug: false }),
        )
      },
    },
    { name: BY_HAND, packages: [], setUp: async () => renders(view.byHand) },
  ]
}
