import type { Node } from 'oxc-parser';
import { Execution } from '../analysis/execute.js';
import { chainOf, placeOf } from '../analysis/factory-uses.js';
import { findUses } from '../analysis/reads.js';
import type { Env } from '../values/value.js';
import type { Check, Finding } from './check.js';

/** The ways in which a module asks whether it is the program. */
const IS_MAIN = /\bimport\.meta\.(main|url|filename)\b|\brequire\.main\b|\bprocess\.argv\b/;

export const noImportTimeRead: Check = {
  description: 'Disallow using a handle while a module that others import is loading',
  messages: {
    importTime:
      'This module uses a handle while it loads: {{chain}}. Importing it then builds `{{name}}`, before a test can override it and outside any request. Move the use into a function or a factory.',
  },
  find(env) {
    const { named, stars } = env.module.exports;
    if (named.size + stars.length === 0) return [];
    const findings = new Map<Node, Finding>();
    const visit = findUses((use) => {
      if (!use.provider || use.how === 'ask') return;
      const node = placeOf(use, env.module, env.module.program);
      const data = { name: use.provider.name, chain: chainOf(use) };
      if (!findings.has(node)) findings.set(node, { node, messageId: 'importTime', data });
    });
    new Execution(visit, { intoScopes: true, skips: asksIfMain }).module(env);
    return findings.values();
  },
};

function asksIfMain(test: Node, { module }: Env): boolean {
  const declaration = test.type === 'Identifier' ? module.outline.lookUp(test.name, test)?.id.parent : undefined;
  const { start, end } = declaration?.type === 'VariableDeclarator' ? declaration : test;
  return IS_MAIN.test(module.text.slice(start, end));
}
