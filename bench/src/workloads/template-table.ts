import { loadUsers, renderUsersByHand, USER_TEMPLATES } from '../inputs/users.js'
import { BY_HAND, engines, RENDER } from '../setups/engines.js'
import { versus, type Workload } from '../workload.js'

/** Rendering a table of short values, few of which need escaping. */
export default function templateTable(): Workload {
  const users = loadUsers()
  return {
    kind: 'calls',
    title: 'A table of 100 users, one name in ten escaped',
    contenders: engines({
      templates: USER_TEMPLATES,
      locals: () => ({ users }),
      byHand: (locals) => renderUsersByHand(locals.users),
    }),
    comparisons: [versus(RENDER, 'Eta', 1.6), versus(RENDER, 'EJS'), versus(RENDER, BY_HAND)],
  }
}
