// The evaluator: from an expression to what is known of its value, with no types and without running anything.
import type { Node } from 'oxc-parser';
import { isCallable, isClass, keyOf, unwrap } from '../source/ast.js';
import type { Module } from '../source/module.js';
import type { Project } from '../source/project.js';
import { calleeOf, required, resultOfCall, resultOfNew } from './calls.js';
import { resultOfClient } from './clients.js';
import { memberOf } from './members.js';
import { valueOfThis } from './self.js';
import { awaited, type Env, type Session, type Value } from './value.js';
import { valueOfVariable } from './variables.js';

/** Past these a question has no answer, so that no program can overflow the stack or stall the linter. */
const DEPTH = 150;
const STEPS = 5000;

/** Starts the work on one file, and gives its top level. Other files are read from the disk, once each. */
export function openSession(project: Project, linted: Module): Env {
  const modules = new Map<string, Module | undefined>([[linted.path, linted]]);
  const envs = new Map<Module, Env>();
  let depth = 0;
  let steps = 0;
  const session: Session = {
    project,
    load(path) {
      if (!modules.has(path)) modules.set(path, project.files.read(path));
      return modules.get(path);
    },
    envOf(module) {
      const env = envs.get(module) ?? { module, session, known: new Map(), trail: '', depth: 0 };
      envs.set(module, env);
      return env;
    },
    evaluate(node, env) {
      if (depth === 0) steps = 0;
      if (depth >= DEPTH || steps++ >= STEPS) return undefined;
      depth++;
      try {
        return valueOfExpression(unwrap(node), env);
      } finally {
        depth--;
      }
    },
  };
  return session.envOf(linted);
}

function valueOfExpression(node: Node, env: Env): Value | undefined {
  const { evaluate } = env.session;
  switch (node.type) {
    case 'Identifier': {
      const binding = env.module.outline.lookUp(node.name, node);
      return binding && valueOfVariable(binding, env);
    }
    case 'MemberExpression':
      return memberOf(evaluate(node.object, env), keyOf(node), env);
    case 'CallExpression':
      return resultOfCall(node, env);
    case 'NewExpression':
      return resultOfNew(node, env);
    case 'TaggedTemplateExpression': {
      const tag = calleeOf(node.tag, env);
      return tag?.kind === 'client' ? resultOfClient(tag) : undefined;
    }
    case 'ThisExpression':
      return valueOfThis(node, env);
    case 'AwaitExpression':
      return awaited(evaluate(node.argument, env));
    case 'ImportExpression':
      return { kind: 'promise', of: required(node.source, env) };
    case 'Literal':
      return { kind: 'literal', value: node.value };
    case 'TemplateLiteral':
      return node.expressions.length === 0 ? { kind: 'literal', value: node.quasis[0]?.value.cooked } : undefined;
    case 'ObjectExpression':
      return { kind: 'object', node, env };
    case 'ArrayExpression':
      return { kind: 'array', node, env };
  }
  if (isCallable(node)) return { kind: 'function', node, env };
  return isClass(node) ? { kind: 'class', node, env } : undefined;
}
