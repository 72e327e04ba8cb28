import { seeded } from '@dispatchkit/test-support'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { createViews } from '../src/index.js'

const views = createViews({ root: import.meta.dirname })

describe('a loop whose rows begin and end with text', () => {
  it('prints what the same JavaScript would, however its rows are left', () => {
    const heads = ['for (const n of [])', 'for (const n of [0, 1, 2])', 'for (let n = 0; n < 2; n++)']
    const exits = ['continue', 'break', 'return'].flatMap((exit) =>
      [0, 1, 2].map((n) => `if (n === ${n}) ${exit};`),
    )
    const text = fc
      .constantFrom('a', 'bc', '<br>')
      .map((one) => ({ template: one, code: `out.push('${one}');` }))
    const exit = fc.constantFrom(...exits).map((code) => ({ template: `<?js ${code} ?>`, code }))
    const print = fc.constant({ template: '<?= n ?>', code: 'out.push(n);' })
    const join = (parts) => ({
      template: parts.map((part) => part.template).join(''),
      code: parts.map((part) => part.code).join(''),
    })
    const loopOf = (part) =>
      fc
        .tuple(
          fc.constantFrom(...heads),
          fc.constantFrom('', 'n; ', 'if (true) '),
          text,
          fc.array(part, { maxLength: 3 }),
          text,
        )
        .map(([head, before, first, middle, last]) => {
          const body = join([first, ...middle, last])
          const start = before + head
          return { template: `<?js ${start} { ?>${body.template}<?js } ?>`, code: `${start} {${body.code}}` }
        })
    const simple = fc.oneof(text, exit, print)
    const page = fc
      .array(fc.oneof(text, loopOf(fc.oneof(simple, loopOf(simple)))), { maxLength: 3 })
      .map(join)

    const same = fc.property(page, ({ template, code }) => {
      const out = []
      new Function('out', 'n', code)(out, 0)
      expect(views.renderString(template, { n: 0 })).toBe(out.join(''))
    })
    fc.assert(same, { ...seeded, numRuns: 500 })
  })

  it.each([
    [
      'a statement touches its brace',
      '<?js for (const n of [1, 2]) { ?>(<?= n ?>)<?js }if (true) { ?>.<?js } ?>',
      '(1)(2).',
    ],
    ['a name touches its brace', '<?js for (const n of [1, 2]) { ?>(<?= n ?>)<?js }String(1) ?>', '(1)(2)'],
    [
      'an inner loop continues it',
      '<?js rows: for (const a of [1, 2]) { ?>[<?js for (const b of [1, 2]) { ?>(<?js if (b > a) continue rows ?>)<?js } ?>]<?js } ?>',
      '[()([()()]',
    ],
    [
      'its iterator prints',
      '<?js function* rows() { yield 1 ?>,<?js yield 2 } for (const n of rows()) { ?>(<?= n ?>)<?js } ?>',
      '(1),(2)',
    ],
    [
      'its iterator throws',
      '<?js function* rows() { yield 1; throw 0 } try { for (const n of rows()) { ?>(<?= n ?>)<?js } } catch {} ?>',
      '(1)',
    ],
  ])('keeps its text in order when %s', (_, template, expected) => {
    expect(views.renderString(template)).toBe(expected)
  })
})
