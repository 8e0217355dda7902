// When it bundles, esbuild writes `var` for each top-level constant, which V8 must then load and check anew at every
// use. This file turns such a `var` back into `const` wherever that cannot change what the module does.
import { parse } from 'acorn';
import { analyze } from 'eslint-scope';

/** Returns the ES module `code` with `const` for each top-level `var` that can be one. No line moves. */
export function restoreConstants(code) {
  const program = parse(code, { ecmaVersion: 'latest', sourceType: 'module', ranges: true });
  const scopes = analyze(program, { ecmaVersion: 2022, sourceType: 'module' });
  // Code in a direct `eval` could assign any variable.
  if (scopes.scopes.some((scope) => scope.directCallToEvalScope)) return code;

  const statements = program.body.flatMap(withoutExport);
  const usedEarly = findUsedBeforeInitialisation(statements, scopes);
  const canBeConstant = (variable) => !usedEarly.has(variable) && isAssignedOnce(variable);

  let result = '';
  let copiedUpTo = 0;
  for (const statement of statements) {
    if (statement.type !== 'VariableDeclaration' || statement.kind !== 'var') continue;
    if (!statement.declarations.every(({ init }) => init)) continue;
    if (!scopes.getDeclaredVariables(statement).every(canBeConstant)) continue;
    result += `${code.slice(copiedUpTo, statement.start)}const`;
    copiedUpTo = statement.start + 'var'.length;
  }
  return result + code.slice(copiedUpTo);
}

/** `export var a = 1` counts as its declaration. `export { a }` runs no code, and is dropped. */
function withoutExport(statement) {
  if (statement.type !== 'ExportNamedDeclaration') return [statement];
  return statement.declaration ? [statement.declaration] : [];
}

function isAssignedOnce({ defs, references }) {
  return defs.length === 1 && references.every((reference) => reference.init || !reference.isWrite());
}

/**
 * The top-level variables that may be read before their declaration has run. There, a `var` gives `undefined` but a
 * `const` throws. The answer errs on the safe side: once running code has used a variable, every function in that
 * variable's value counts as called.
 */
function findUsedBeforeInitialisation(statements, scopes) {
  const moduleScope = scopes.globalScope.childScopes[0];
  const reads = moduleScope.variables.flatMap(({ references }) => references).filter((each) => each.isRead());
  const readsIn = (node) =>
    reads.filter(({ identifier }) => node.start <= identifier.start && identifier.end <= node.end);

  const usedEarly = new Set();
  const called = new Set();
  const noteRead = (variable, step) => {
    if (variable.defs.some(({ node }) => node.end > step.start)) usedEarly.add(variable);
  };
  const noteCall = (variable, step) => {
    noteRead(variable, step);
    if (called.has(variable)) return;
    called.add(variable);
    for (const { node } of variable.defs) {
      for (const { resolved } of readsIn(node)) noteCall(resolved, step);
    }
  };

  // The steps of loading the module, in order. Each declarator of `var a = 1, b = a` is a step of its own.
  const steps = statements.flatMap((statement) => statement.declarations ?? [statement]);
  for (const step of steps) {
    for (const { resolved, from } of readsIn(step)) {
      const isOutsideFunctions = from.variableScope === moduleScope;
      if (isOutsideFunctions) noteRead(resolved, step);
    }
    for (const { resolved } of partsThatMayCall(step).flatMap(readsIn)) noteCall(resolved, step);
  }
  return usedEarly;
}

/** The parts of `node` whose evaluation may call a function. Defining a function, or storing it, calls nothing. */
function partsThatMayCall(node) {
  if (!node) return [];
  switch (node.type) {
    case 'Literal':
    case 'Identifier':
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return [];
    case 'VariableDeclarator':
      // Destructuring may call getters and iterators.
      return node.id.type === 'Identifier' ? partsThatMayCall(node.init) : [node];
    case 'ArrayExpression':
      return node.elements.flatMap(partsThatMayCall);
    case 'ObjectExpression':
      return node.properties.flatMap(partsThatMayCall);
    case 'Property':
      return [...computedKeyOf(node), ...partsThatMayCall(node.value)];
    case 'ClassDeclaration':
    case 'ClassExpression':
      // Static code runs at once, and can call any method through `this`.
      if (node.body.body.some(isStaticCode)) return [node];
      return [...partsThatMayCall(node.superClass), ...node.body.body.flatMap(computedKeyOf)];
    default:
      return [node];
  }
}

function computedKeyOf(member) {
  return member.computed ? [member.key] : [];
}

function isStaticCode(member) {
  return member.type === 'StaticBlock' || (member.type === 'PropertyDefinition' && member.static);
}
