import { loadProducts, renderByHand, TEMPLATES } from '../inputs/page.js'
import { BY_HAND, engines, RENDER } from '../setups/engines.js'
import { versus, type Workload } from '../workload.js'

/** Rendering a table with every value escaped. */
export default function template(): Workload {
  const products = loadProducts()
  return {
    kind: 'calls',
    title: 'A template of 100 rows, escaped',
    contenders: engines({
      templates: TEMPLATES,
      locals: (index) => ({ user: `<visitor ${index}>`, products }),
      byHand: (locals) => renderByHand(locals.user, locals.products),
    }),
    comparisons: [versus(RENDER, 'Eta', 1.4), versus(RENDER, 'EJS'), versus(RENDER, BY_HAND)],
  }
}
