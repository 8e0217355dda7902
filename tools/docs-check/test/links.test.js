import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { checkLinks } from '../src/links.js';

const GUIDE = '# A guide\n\n## `fresh`: a *new* one\n\n## Tests\n\n## Tests\n\n```sh\n# A comment\n```\n';

function failuresOf(readme) {
  const root = mkdtempSync(join(tmpdir(), 'di-links-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const files = { 'README.md': readme, 'docs/guide.md': GUIDE, 'docs/two words.md': '[up](../README.md)' };
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  return checkLinks(root, Object.keys(files));
}

test.for([
  '[a](docs/guide.md)',
  '[a](docs)',
  '[a](docs/two%20words.md)',
  '[a](docs/guide.md#fresh-a-new-one)',
  '[a](docs/guide.md#tests-1)',
  '\uFEFF# Own\r\n\r\n[a](#own)',
  '[a](https://example.invalid/missing)',
  '`docs/guide.md`',
  '`[a](missing.md)`',
])('%j is sound', (text) => {
  expect(failuresOf(text)).toEqual([]);
});

test.for([
  ['[a](docs/missing.md)', 'docs/missing.md leads to a file that is not in the repository.'],
  ['![a](chart.svg)', 'chart.svg leads to a file that is not in the repository.'],
  ['[a](..)', '.. leads to a file that is not in the repository.'],
  ['`docs/missing.md`', 'docs/missing.md leads to a file that is not in the repository.'],
  ['[a][b]\n\n[b]: missing.md', 'missing.md leads to a file that is not in the repository.'],
  ['[a](docs/guide.md#tests-2)', 'docs/guide.md#tests-2 leads to no heading.'],
  ['[a](docs/guide.md#a-comment)', 'docs/guide.md#a-comment leads to no heading.'],
  ['[a](docs#tests)', 'docs#tests leads to no heading.'],
  ['[a](#tests)', '#tests leads to no heading.'],
])('%j is broken', ([text, output]) => {
  expect(failuresOf(text)).toEqual([{ place: 'README.md:1', output }]);
});

test('a link in a table is reported at its row', () => {
  expect(failuresOf('| a |\n| - |\n| b |\n| [c](missing.md) |\n')).toMatchObject([{ place: 'README.md:4' }]);
});
