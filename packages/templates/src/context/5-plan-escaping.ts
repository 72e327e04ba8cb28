import type { AnyNode, CallExpression, SwitchStatement, TryStatement } from 'acorn'
import { outputOf, type Token } from '../parse/1-scan.js'
import type { Parsed } from '../parse/3-parse.js'
import { childrenOf, type FunctionNode, isCallOf, isFunction } from '../parse/syntax.js'
import { mayHoldWebElements } from './elements.js'
import { Planner, type States } from './planner.js'
import { describeContext, HTML_SCOPE, inText, type Scope, type State, type Step, XML_SCOPE } from './state.js'

/** How a template's output is to be written. */
export interface Plan {
  readonly steps: ReadonlyMap<Token, readonly Step[]>
  /** The `try` statements that may fail in the middle of a tag, and so must roll back their output. */
  readonly rollbacks: ReadonlySet<AnyNode>
}

/** Somewhere that `break`, `continue` or `return` can go, with the states that have arrived there. */
interface Target {
  readonly kind: 'loop' | 'switch' | 'label' | 'function'
  readonly label?: string
  left: States
  continued: States
}

type Loop = Extract<AnyNode, { type: `${'For' | 'ForIn' | 'ForOf' | 'While' | 'DoWhile'}Statement` }>

/** Stage 5: follows every path through the template, to learn where in the page each value lands. */
export function planEscaping(parsed: Parsed, mode: 'html' | 'xml'): Plan {
  return new FlowAnalysis(parsed, mode === 'xml' ? XML_SCOPE : HTML_SCOPE).plan()
}

/** Stage 5 under `escape: false`. */
export function planPlainText({ source, tokens }: Parsed): Plan {
  const stepOf = (token: Token): Step =>
    token.kind === 'text'
      ? { kind: 'text', text: outputOf(source, token), buffered: false }
      : { kind: 'print', escaper: 'plain', buffered: false }
  return { steps: new Map(tokens.map((token) => [token, [stepOf(token)]])), rollbacks: new Set() }
}

function isInText({ at, tail }: State): boolean {
  return at === 'text' && tail === ''
}

class FlowAnalysis {
  readonly #parsed: Parsed
  readonly #planner: Planner
  readonly #scope: Scope
  readonly #rollbacks = new Set<AnyNode>()
  /** What each loop has been entered with and has given. Without it, nested loops would cost 2^depth. */
  readonly #loops = new Map<AnyNode, { entered: States; result: States }>()
  readonly #targets: Target[] = []
  /** For each enclosing `try`, the states in which its code runs, and so may throw. */
  readonly #tryStates: Set<State>[] = []
  /** The names that hold a function which prints, and a count of such functions. */
  readonly #printingNames = new Set<string>()
  #declarations = 0
  readonly #namesOutsideText: { name: string; start: number; place: string }[] = []

  constructor(parsed: Parsed, scope: Scope) {
    this.#scope = scope
    this.#parsed = parsed
    this.#planner = new Planner(parsed)
  }

  plan(): Plan {
    const { program, source } = this.#parsed
    this.#markup(program, source.text.trimEnd().length, 'The template')
    for (const { name, start, place } of this.#namesOutsideText) {
      if (!this.#printingNames.has(name)) continue
      this.#planner.refuse(start, `${name} prints markup, so it cannot be used in ${place}. Return a value.`)
    }
    return { steps: this.#planner.steps, rollbacks: this.#rollbacks }
  }

  /** Follows a body whose output is markup: it begins in text, and must end there. */
  #markup(body: AnyNode, offset: number, subject: string, scope = this.#scope): void {
    const open = this.#body(body, [inText(scope)]).find((state) => !isInText(state))
    if (open === undefined) return
    const place = open.tail && open.at === 'text' ? 'a tag' : describeContext(open)
    this.#planner.refuse(
      offset,
      `${subject} ends inside ${place}. Close it, or what follows would be misread.`,
    )
  }

  #body(body: AnyNode, states: States): States {
    return this.#within({ kind: 'function' }, body, () => this.#follow(body, states))
  }

  #within(kind: Pick<Target, 'kind' | 'label'>, node: AnyNode, follow: (target: Target) => States): States {
    const target: Target = { ...kind, left: [], continued: [] }
    this.#targets.push(target)
    const states = follow(target)
    this.#targets.pop()
    return this.#planner.join(node.start, states, target.left)
  }

  #sequence(nodes: readonly (AnyNode | null | undefined)[], states: States): States {
    return nodes.reduce((current: States, node) => (node ? this.#follow(node, current) : current), states)
  }

  #follow(node: AnyNode, states: States): States {
    const output = this.#parsed.outputs.get(node)
    if (output) return this.#planner.pass(output, this.#sequence([output.expression], states))
    if (node.type !== 'EmptyStatement') for (const state of states) this.#tryStates.at(-1)?.add(state)
    if (isFunction(node)) return this.#declared(node, node.id?.name, states)

    switch (node.type) {
      case 'IfStatement': {
        const tested = this.#follow(node.test, states)
        const branches = [node.consequent, node.alternate].map((branch) => this.#sequence([branch], tested))
        return this.#planner.join(node.start, ...branches)
      }
      case 'ForStatement':
      case 'ForInStatement':
      case 'ForOfStatement':
      case 'WhileStatement':
      case 'DoWhileStatement':
        return this.#loop(node, states)
      case 'SwitchStatement':
        return this.#switch(node, this.#follow(node.discriminant, states))
      case 'TryStatement':
        return this.#try(node, states)
      case 'LabeledStatement':
        return this.#within({ kind: 'label', label: node.label.name }, node, () =>
          this.#follow(node.body, states),
        )
      case 'BreakStatement':
      case 'ContinueStatement':
        return this.#jump(node, node.label?.name, states)
      case 'ReturnStatement':
        return this.#jump(node, undefined, this.#sequence([node.argument], states))
      case 'ThrowStatement':
        this.#follow(node.argument, states)
        return []
      case 'CallExpression':
        return this.#call(node, false, states)
      case 'AwaitExpression':
        if (node.argument.type === 'CallExpression') return this.#call(node.argument, true, states)
        return this.#follow(node.argument, states)
      case 'VariableDeclarator': {
        const known = this.#declarations
        const after = this.#sequence([node.init], states)
        if (this.#declarations > known && node.id.type === 'Identifier') this.#printingNames.add(node.id.name)
        return after
      }
      case 'MemberExpression':
        return this.#sequence([node.object, node.computed ? node.property : undefined], states)
      case 'Identifier': {
        const outside = states.find((state) => !isInText(state))
        if (outside)
          this.#namesOutsideText.push({ name: node.name, start: node.start, place: describeContext(outside) })
        return states
      }
    }
    return this.#sequence(childrenOf(node), states)
  }

  /** A function that may be called from anywhere later. */
  #declared(node: FunctionNode, name: string | undefined, states: States): States {
    if (!this.#parsed.printers.has(node)) return states
    this.#declarations++
    if (name !== undefined) this.#printingNames.add(name)
    // In XML it may be called inside SVG or XHTML, so it gets their rules.
    const mayBeWeb = this.#scope.isXml && mayHoldWebElements(this.#planner.outline)
    this.#markup(
      node.body,
      node.start,
      'This function',
      mayBeWeb ? { ...XML_SCOPE, webRoot: '*', webDepth: 1 } : undefined,
    )
    return states
  }

  /** A callback, such as that of `forEach`, runs where it stands, any number of times. */
  #call(node: CallExpression, isAwaited: boolean, before: States): States {
    let states = before
    for (const part of [node.callee, ...node.arguments]) {
      if (!isFunction(part) || !(this.#parsed.printers.has(part) || isCallOf(node, 'block'))) {
        states = this.#follow(part, states)
      } else if (part.async && !isAwaited) {
        const reason = 'Nothing awaits this async callback, so its output would be lost or out of order.'
        this.#planner.refuse(part.start, `${reason} Use for…of, or await the call.`)
      } else if (isCallOf(node, 'block')) {
        this.#markup(part.body, part.start, 'This block')
      } else {
        states = this.#repeat(part, states, (entered) => this.#body(part.body, entered))
      }
    }
    return states
  }

  /** Follows `turn` until it brings no new state to its own start, and returns the states found there. */
  #repeat(node: AnyNode, states: States, turn: (entered: States) => States): States {
    const known = this.#loops.get(node)?.entered ?? []
    let entered = this.#planner.join(node.start, known, states)
    for (let count = known.length; entered.length > count; ) {
      count = entered.length
      entered = this.#planner.join(node.start, entered, turn(entered))
    }
    this.#loops.set(node, { entered, result: this.#loops.get(node)?.result ?? [] })
    return entered
  }

  #loop(node: Loop, states: States): States {
    const head = childrenOf(node).filter((child) => child !== node.body)
    const left = this.#loops.get(node)?.result ?? []
    const result = this.#within({ kind: 'loop' }, node, (target) => {
      target.left = left
      return this.#repeat(node, this.#sequence(head, states), (entered) => {
        const ended = this.#follow(node.body, entered)
        return this.#planner.join(node.start, ended, target.continued)
      })
    })
    this.#loops.set(node, { entered: this.#loops.get(node)?.entered ?? [], result })
    return result
  }

  #switch(node: SwitchStatement, states: States): States {
    return this.#within({ kind: 'switch' }, node, () => {
      let falling: States = []
      for (const clause of node.cases)
        falling = this.#follow(clause, this.#planner.join(clause.start, states, falling))
      const hasDefault = node.cases.some((clause) => !clause.test)
      return this.#planner.join(node.start, falling, hasDefault ? [] : states)
    })
  }

  #try(node: TryStatement, states: States): States {
    const tryStates = new Set<State>()
    this.#tryStates.push(tryStates)
    const finished = this.#follow(node.block, states)
    this.#tryStates.pop()
    for (const state of tryStates) this.#tryStates.at(-1)?.add(state)

    const home = states[0] && describeContext(states[0])
    const changesContext = [...tryStates].some((state) => describeContext(state) !== home)
    if (changesContext) this.#rollbacks.add(node)
    const failed = changesContext ? states : this.#planner.join(node.start, [...tryStates])
    const ended = this.#planner.join(
      node.start,
      finished,
      node.handler ? this.#follow(node.handler, failed) : [],
    )
    // A finalizer also runs on the way out of a block that never ends normally.
    return this.#sequence([node.finalizer], ended.length > 0 || !node.finalizer ? ended : failed)
  }

  #jump(node: AnyNode, label: string | undefined, states: States): States {
    const isContinue = node.type === 'ContinueStatement'
    const kinds = node.type === 'ReturnStatement' ? ['function'] : isContinue ? ['loop'] : ['loop', 'switch']
    const index = this.#targets.findLastIndex((one) =>
      label ? one.label === label : kinds.includes(one.kind),
    )
    const target = this.#targets.slice(index).find((one) => !isContinue || one.kind === 'loop') as Target
    const key = isContinue ? 'continued' : 'left'
    target[key] = this.#planner.join(node.start, target[key], states)
    return []
  }
}
