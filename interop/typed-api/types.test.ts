import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { compilers, project, root, tsc } from './compilers.js'

/** Each route has schemas of its own, and uses what they give. */
function manyRoutes(count: number) {
  const routes = Array.from(
    { length: count },
    (_, n) => `.post('/things${n}/:id', {
      schema: {
        params: z.object({ id: z.coerce.number() }),
        query: z.object({ page${n}: z.coerce.number().default(1) }),
        body: z.object({ title${n}: z.string(), tags: z.array(z.string()) }),
        response: { 200: z.object({ id: z.number(), text${n}: z.string() }) },
      },
      meta: { summary: 'Thing ${n}' },
    }, (c) => ({ id: c.valid.params.id + c.valid.query.page${n}, text${n}: c.user + c.valid.body.title${n} }))`,
  )
  return `import { createApp } from '@dispatchkit/dispatcher'
    import { z } from 'zod'
    createApp().derive(() => ({ user: 'ada' }))${routes.join('\n')}
      .get('/last', { schema: { query: z.object({ n: z.number() }) } }, (c) => c.valid.query.n.trim())`
}

describe.each(compilers)('TypeScript $version', ({ version, bin }) => {
  it('is the compiler that runs', async () => {
    expect(await tsc(bin, '--version')).toContain(`Version ${version}`)
  })

  it.each(['router', 'dispatcher'])(
    'accepts the right uses of the %s, and refuses the wrong ones',
    async (name) => {
      expect(await tsc(bin, '-p', join(root, 'packages', name, 'test/fixtures/types'))).toBe('')
    },
  )

  it('blames the return value of a handler that may return nothing', async () => {
    const calls = {
      plain: "get('/:id', (c) => rows.find((row) => row.id === c.params.id))",
      options: "get('/', { name: 'a' }, () => rows.find(Boolean))",
      middleware: "get('/', (_c, next) => next(), () => rows.find(Boolean))",
      route: "route('GET', '/:id', (c) => rows.find((row) => row.id === c.params.id))",
    }
    const head = "import { createRouter } from '@dispatchkit/router'\ndeclare const rows: { id: string }[]"
    const files = Object.entries(calls).map(([name, call]) => [
      `${name}.ts`,
      `${head}\ncreateRouter().${call}`,
    ])
    const errors = (await tsc(bin, '-p', project(Object.fromEntries(files)))).trim().split(/\n(?=\S)/)
    expect(errors).toHaveLength(4)
    for (const error of errors) {
      expect(error.split('\n').at(-1)).toMatch(/Type 'undefined' is not assignable to type '.*Result.*'/)
      expect(error).not.toMatch(/Options/)
    }
  })

  it('checks a chain of 300 routes with schemas to its end, with work in proportion to their number', async () => {
    const check = (count: number) =>
      tsc(bin, '-p', project({ 'app.ts': manyRoutes(count) }), '--extendedDiagnostics')
    const [few, many] = [await check(30), await check(300)]
    expect(many.match(/error .*/g)).toEqual([
      "error TS2339: Property 'trim' does not exist on type 'number'.",
    ])
    const instantiations = (output: string) => Number(/Instantiations:\s+(\d+)/.exec(output)?.[1])
    expect(instantiations(many)).toBeLessThan(11 * instantiations(few))
    expect(instantiations(many)).toBeLessThan(2_000_000)
    console.info(
      `TypeScript ${version}:`,
      many.match(/^(?:Instantiations|Check time|Total time):.*/gm)?.join(', '),
    )
  })
})
