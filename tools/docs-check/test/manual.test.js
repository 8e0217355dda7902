// What the manual must cover, taken from the source and the API reports.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { publicPackages, ROOT } from '../../build/packages.js';
import { errorOf, examplesOf, warningsOf } from '../src/examples.js';
import { linksOf } from '../src/links.js';
import { findPages, parse } from '../src/pages.js';

const read = (page) => readFileSync(join(ROOT, page), 'utf8');

/** The distinct first groups of `pattern`, in one folder of every public package. */
function matchesIn(subfolder, pattern) {
  const texts = publicPackages().flatMap(({ folder }) =>
    readdirSync(join(folder, subfolder), { recursive: true })
      .filter((file) => /\.(ts|txt)$/.test(file))
      .map((file) => readFileSync(join(folder, subfolder, file), 'utf8')),
  );
  const found = new Set(texts.flatMap((text) => [...text.matchAll(pattern)].map(([, name]) => name)));
  if (found.size === 0) throw new Error(`Nothing in ${subfolder} matches ${pattern}.`);
  return [...found];
}

test('the index links to every page', () => {
  const linked = linksOf('docs/README.md', parse(read('docs/README.md'))).map(({ path }) => path);
  const pages = findPages(ROOT).filter((page) => page.startsWith('docs/') && page !== 'docs/README.md');
  expect(linked).toEqual(expect.arrayContaining(pages));
});

test.for(matchesIn('src', /'(DI_[A-Z_]+)'/g))('%s has a heading, an example that causes it, and a fix', (code) => {
  const section = read('docs/reference/errors.md')
    .split(/^#+ /m)
    .find((text) => text.startsWith(`\`${code}\`\n`));
  expect(section).toContain('**Fix');
  expect(examplesOf('errors.md', section).flatMap((each) => [errorOf(each), ...warningsOf(each)])).toContain(code);
});

test('the API reference names every export', () => {
  const page = read('docs/reference/api.md');
  const exported = matchesIn('api', /^export (?:function|const|class|interface|type) (\w+)/gm);
  expect(exported.filter((name) => !new RegExp(`\`@?${name}\\b`).test(page))).toEqual([]);
});
