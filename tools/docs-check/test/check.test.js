import { beforeAll, describe, expect, test } from 'vitest';
import { checkExamples } from '../src/check.js';
import { examplesOf } from '../src/examples.js';

const block = (info, ...lines) => [`\`\`\`${info}`, ...lines, '```', ''].join('\n');

describe('finding examples', () => {
  test('takes TypeScript fences, also in lists and quotes, and no other language', () => {
    const page = `${block('js', 'a')}- item\n\n  \`\`\`ts no-run\n  b\n  \`\`\`\n\n> ~~~typescript\n> c\n> ~~~\n`;
    expect(examplesOf('page.md', page)).toEqual([
      { page: 'page.md', line: 6, code: 'b\n', markers: ['no-run'] },
      { page: 'page.md', line: 10, code: 'c\n', markers: [] },
    ]);
  });

  test('reads a page with a byte-order mark and CRLF like a clean one', () => {
    const page = block('ts vitest', 'a');
    expect(examplesOf('page.md', `\uFEFF${page.replaceAll('\n', '\r\n')}`)).toEqual(examplesOf('page.md', page));
  });

  test('refuses a misspelt marker', () => {
    expect(() => examplesOf('page.md', block('ts norun'))).toThrow('page.md:1: unknown marker "norun"');
  });
});

describe('checking examples', () => {
  const inVitest = (body) =>
    block(
      'ts vitest',
      "import { currentContainer } from '@di/core';",
      "import { expect, test } from 'vitest';",
      `test('it', () => ${body});`,
    );
  const parameterDecorator = ['const mark = (..._: unknown[]) => {};', 'class A { constructor(@mark _: Date) {} }'];
  const pages = {
    good: block('ts', "import { provide } from '@di/core';", 'provide(() => new Map()).clear();'),
    mistyped: `# Title\n\n${block('ts no-run', '', "const n: number = 'one';")}`,
    throwing: `# Title\n\n${block('ts', "throw new Error('boom');")}`,
    notRun: block('ts no-run', "throw new Error('boom');"),
    passingTest: inVitest('expect(currentContainer()).toBeDefined()'),
    failingTest: inVitest('expect(1).toBe(2)'),
    legacy: block('ts legacy-decorators', ...parameterDecorator),
    unmarkedLegacy: block('ts', ...parameterDecorator),
    augmenting: block('ts no-run', 'declare global { var shared: number }', 'shared = 1;'),
    borrowing: block('ts no-run', 'shared = 2;'),
  };
  let failures;
  const outputOf = (page) => failures.find(({ place }) => place.startsWith(`${page}:`))?.output;

  beforeAll(async () => {
    ({ failures } = await checkExamples(Object.entries(pages).flatMap(([page, text]) => examplesOf(page, text))));
  }, 120_000);

  test('fails the broken examples and no others', () => {
    const places = failures.map(({ place }) => place);
    expect(places).toEqual(['mistyped:3', 'throwing:3', 'failingTest:1', 'unmarkedLegacy:1', 'borrowing:1']);
  });

  test('gives the cause, at its line in the page', () => {
    expect(outputOf('mistyped')).toContain('mistyped(5,7): error TS2322');
    expect(outputOf('throwing')).toMatch(/Error: boom\s+at .*throwing:4:/);
    expect(outputOf('failingTest')).toContain('expected 1 to be 2');
  });

  test('fails an example that never ends, even if it handles SIGTERM', async () => {
    const page = block('ts', "process.on('SIGTERM', () => process.exit(0));", 'setInterval(() => {}, 1000);');
    const result = await checkExamples(examplesOf('page.md', page), 300);
    expect(result.failures).toEqual([{ place: 'page.md:1', output: expect.stringContaining('Still running') }]);
  }, 120_000);
});
