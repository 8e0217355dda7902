import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { restoreConstants } from '../restore-constants.js';

const ASSIGNMENT_OPERATORS = '= += -= *= /= %= **= <<= >>= >>>= &= |= ^= &&= ||= ??='.split(' ');

describe('a var becomes const', () => {
  test.for([
    ['if it is only read', 'var a = 1; console.log(a);'],
    ['if its name has a dollar sign', 'var $a = 1;'],
    ['if it is exported', 'export var a = 1;'],
    ['if an export list comes before it', 'export { a }; var a = 1;'],
    ['if only its members are assigned', 'var a = {}; a.b = 1; a.b++; [a.c] = [1];'],
    ['if a property has its name', 'var a = 1; globalThis.a = 2;'],
    ['if a local variable with its name is assigned', 'var a = 1; function f(a) { a = 2; }'],
    ['if only strings and comments assign it', 'var a = 1; console.log("a = 2"); // a++'],
    ['with all its declarators', 'var a = 1, b = a;'],
    ['if it destructures', 'var { a = 1, b: [c] } = globalThis;'],
    ['if it is a function that calls itself', 'var a = () => a();'],
    ['if a function that uses it is called after it', 'function f() { return a; } var a = 1; f();'],
    ['if a function that uses it is only stored before it', 'const o = { f: [() => a] }; var a = 1; o.f[0]();'],
    ['if a class that uses it is only defined before it', 'class A { b = a; c() { return a; } } var a = 1;'],
  ])('%s', ([, code]) => {
    expect(restoreConstants(code)).toBe(code.replace('var ', 'const '));
  });
});

describe('a var stays', () => {
  test.for([
    ...ASSIGNMENT_OPERATORS.map((operator) => `a ${operator} 2`),
    'a++',
    '--a',
    '(a) = 2',
    '[a] = []',
    '[, ...a] = []',
    '[[a = 2]] = []',
    '({ a } = {})',
    '({ b: a } = {})',
    '({ ...a } = {})',
    'for (a of []);',
    'for (a in {});',
    'for ([a] of []);',
    'for await (a of []);',
    'eval("a = 2")',
  ])('if a function has %s', (assignment) => {
    const code = `var a = 1;\nexport async function f() { ${assignment} }`;
    expect(restoreConstants(code)).toBe(code);
  });

  test.for([
    ['it has no initialiser', 'var a;'],
    ['another of its declarators has no initialiser', 'var a = 1, b;'],
    ['another of its declarators is assigned', 'var a = 1, b = 2; b++;'],
    ['it is declared twice', 'var a = 1; var a = 2;'],
    ['a block declares it again', 'var a = 1; { var a = 2; }'],
    ['a loop declares it again', 'var a = 1; for (var a of []);'],
    ['it is declared in a block', '{\nvar a = 1;\n}\nconsole.log(a);'],
    ['it is text in a template literal', 'console.log(`\nvar a = 1;\n`);'],
    // biome-ignore lint/suspicious/noTemplateCurlyInString: it is source code
    ['a template literal assigns it', 'var a = 1; console.log(`${a++}`);'],
  ])('if %s', ([, code]) => {
    expect(restoreConstants(code)).toBe(code);
  });

  test.for([
    ['a statement', 'console.log(typeof a); var a = 1;'],
    ['an initialiser', 'const b = [a]; var a = 1;'],
    ['its own initialiser', 'var a = a || {};'],
    ['an earlier declarator', 'var b = a, a = 1;'],
    ['a function that its initialiser calls', 'var a = f(); function f() { return a; }'],
    ['a chain of hoisted functions', 'f(); var a = 1; function f() { g(); } function g() { return a; }'],
    ['a callback', '[1].map(() => a); var a = 1;'],
    ['a stored function', 'const f = () => a; const o = { f }; o.f(); var a = 1;'],
    ['a getter', 'const { b } = { get b() { return a; } }; var a = 1;'],
    ['a constructor', 'class A { b = a; } new A(); var a = 1;'],
    ['a static field', 'class A { static b = a; } var a = 1;'],
    ['a static block', 'class A { static f() { return a; } static { this.f(); } } var a = 1;'],
    ['a computed key', 'const f = () => a; class A { [f()]() {} } var a = 1;'],
  ])('if %s reads it before it is initialised', ([, code]) => {
    expect(restoreConstants(code)).toBe(code);
  });
});

test('every line keeps its place, so that the source map stays valid', () => {
  const code = '// a\nvar a = 1,\n  b = 2;\n\nvar c = 3;\nc++;\nvar d = 4;\n//# sourceMappingURL=index.js.map\n';
  expect(restoreConstants(code)).toBe(code.replace('var a', 'const a').replace('var d', 'const d'));
});

test("esbuild's bundle of a module that assigns by destructuring still runs", async () => {
  const contents = `
    const step = { size: 2 };
    let last = 0;
    export function next() {
      [last] = [last + step.size];
      return last;
    }`;
  const { outputFiles } = await build({ stdin: { contents }, bundle: true, format: 'esm', write: false });
  const code = restoreConstants(outputFiles[0].text);
  const { next } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  expect(code).toContain('const step');
  expect(next()).toBe(2);
});
