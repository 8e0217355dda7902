// Goes through the code that a factory or a module runs, with the constructors and functions that it calls.
import type { Node } from 'oxc-parser';
import { ancestor, isCallable, keyOf, methodOf, type NodeOf, unwrap } from '../source/ast.js';
import { eachChild, namesIn } from '../source/children.js';
import { globalName } from '../values/calls.js';
import { layersOf } from '../values/classes.js';
import { optionOf } from '../values/options.js';
import { factoryArguments, factoryOf, madeBy } from '../values/providers.js';
import {
  ANY_ARGUMENTS,
  type Arguments,
  argumentsOf,
  type Constructed,
  type Env,
  enter,
  evaluate,
  type FunctionValue,
  type Provider,
} from '../values/value.js';

/** A call that was followed. */
export interface Step {
  node: Node;
  env: Env;
  label: string;
}

/** Gets each node that runs, after the nodes inside it, with the calls that led to it. */
export type Visit = (node: Node, env: Env, steps: Step[]) => void;

export interface Options {
  /** Also enters the body of `runInScope`. */
  intoScopes?: boolean;
  /** Leaves out the branches of a condition. */
  skips?(test: Node, env: Env): boolean;
}

/** These bound the work for one factory, whatever the size of the program. */
const DEEPEST = 8;
const MOST_CALLS = 200;

/** The methods of arrays that call their callback before they return. */
export const LOOPS: string[] = [
  ...['every', 'filter', 'find', 'findIndex', 'findLast', 'findLastIndex', 'flatMap', 'forEach', 'map', 'reduce'],
  ...['reduceRight', 'some', 'sort', 'toSorted'],
];

export class Execution {
  readonly #visit: Visit;
  readonly #options: Options;
  readonly #running = new Set<Node>();
  #calls = 0;

  constructor(visit: Visit, options: Options = {}) {
    this.#visit = visit;
    this.#options = options;
  }

  module(env: Env): void {
    for (const statement of env.module.program.body) {
      this.#calls = 0;
      this.#walk(statement, env, []);
    }
  }

  /** Runs a provider's factory, or with `'async'` the second factory of a two-way provider. */
  factory(provider: Provider, which: 'main' | 'async' = 'main'): void {
    const factory =
      which === 'async' ? optionOf(provider, 'async') : provider.class ? madeBy(provider) : factoryOf(provider);
    if (typeof factory !== 'object') return;
    if (factory.kind === 'constructed') this.#construct(factory, []);
    else if (factory.kind === 'function') this.#call(factory, factoryArguments(provider), []);
  }

  #walk(node: Node, env: Env, steps: Step[]): void {
    if (isCallable(node)) return;
    if (node.type === 'PropertyDefinition' || node.type === 'AccessorProperty') {
      if (node.static && node.value) this.#walk(node.value, env, steps);
      return;
    }
    const test = testOf(node);
    if (test && this.#isGuard(test, env, steps)) this.#walk(test, env, steps);
    else if (node.type === 'BlockStatement') this.#block(node.body, env, steps);
    else eachChild(node, (child) => this.#walk(child, env, steps));
    this.#visit(node, env, steps);
    if (node.type === 'CallExpression' || node.type === 'NewExpression') this.#follow(node, env, steps);
  }

  #block(statements: Node[], env: Env, steps: Step[]): void {
    for (const statement of statements) {
      this.#walk(statement, env, steps);
      if (statement.type !== 'IfStatement' || !this.#isGuard(statement.test, env, steps)) continue;
      const returns = env.module.outline.returnsOf(ancestor(statement, isCallable) ?? statement);
      if (returns.some(({ start }) => statement.start < start && start < statement.end)) return;
    }
  }

  /** A function that is called from many places may take a branch for some of its callers alone. */
  #isGuard(test: Node, env: Env, steps: Step[]): boolean {
    if (this.#options.skips?.(test, env)) return true;
    if (steps.length === 0) return false;
    return namesIn(test).some((name) => {
      const isPassed = name.type !== 'Identifier' || env.module.outline.lookUp(name.name, name)?.isParameter;
      if (!isPassed) return false;
      const { parent } = name;
      const isField = name.type === 'ThisExpression' && parent?.type === 'MemberExpression';
      return evaluate(isField ? parent : name, env)?.kind !== 'handle';
    });
  }

  #follow(node: NodeOf<'CallExpression' | 'NewExpression'>, env: Env, steps: Step[]): void {
    const callee = evaluate(node.callee, env);
    const args = argumentsOf(node.arguments, env);
    const target = unwrap(node.callee);
    const name = target.type === 'Identifier' ? target.name : (keyOf(target) ?? 'a function');
    if (node.type === 'NewExpression' && callee?.kind === 'class') {
      this.#construct({ kind: 'constructed', of: callee, args }, [...steps, { node, env, label: `new ${name}` }]);
    } else if (callee?.kind === 'function') {
      this.#call(callee, args, isCallable(target) ? steps : [...steps, { node, env, label: `${name}()` }]);
    } else {
      const opensScope = callee?.kind === 'api' && callee.name.startsWith('runInScope') && this.#options.intoScopes;
      // A client's `map` or `filter` may keep its callback for later.
      const isLoop = callee?.kind !== 'client' && callee?.kind !== 'package' && LOOPS.includes(methodOf(node) ?? '');
      const callsBack = isLoop || (node.type === 'NewExpression' && globalName(node.callee, env) === 'Promise');
      const callback = opensScope ? args.at(1) : callsBack ? args.at(0) : undefined;
      if (callback?.kind !== 'function') return;
      const isInline = node.arguments.some((each) => each === callback.node);
      this.#call(callback, ANY_ARGUMENTS, isInline ? steps : [...steps, { node, env, label: `${name}()` }]);
    }
  }

  #call(fn: FunctionValue, args: Arguments, steps: Step[]): void {
    // Calling a generator runs none of it.
    if (!fn.node.generator) this.#once(fn.node, steps, () => this.#body(fn.node, enter(fn, args), steps));
  }

  #construct(instance: Constructed, steps: Step[]): void {
    this.#once(instance.of.node, steps, () => {
      for (const { of, env, init } of layersOf(instance).layers.toReversed()) {
        for (const member of of.node.body.body) {
          const isField = member.type === 'PropertyDefinition' && !member.static;
          if (isField && member.value) this.#walk(member.value, env, steps);
        }
        if (init) this.#body(init.node, init.env, steps);
      }
    });
  }

  #body(fn: Node, env: Env, steps: Step[]): void {
    if (!isCallable(fn)) return;
    for (const [index, each] of fn.params.entries()) {
      const parameter = each.type === 'TSParameterProperty' ? each.parameter : each;
      const isMissing = index >= (env.call?.args.count ?? Infinity);
      if (parameter.type === 'AssignmentPattern' && isMissing) this.#walk(parameter.right, env, steps);
      if (parameter.type === 'ObjectPattern') this.#visit(parameter, env, steps);
    }
    if (fn.body) this.#walk(fn.body, env, steps);
  }

  #once(node: Node, steps: Step[], run: () => void): void {
    if (this.#running.has(node) || steps.length > DEEPEST) return;
    if (steps.length > 0 && this.#calls++ >= MOST_CALLS) return;
    this.#running.add(node);
    run();
    this.#running.delete(node);
  }
}

/** The expression that decides which parts of a node run. */
function testOf(node: Node): Node | undefined {
  if (node.type === 'IfStatement' || node.type === 'ConditionalExpression') return node.test;
  if (node.type === 'SwitchStatement') return node.discriminant;
  return node.type === 'LogicalExpression' ? node.left : undefined;
}
