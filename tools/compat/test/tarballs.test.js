import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { command } from '../src/command.js';
import { installed, packages, readJson, run } from './consumer.js';

describe.each(packages)('the tarball of $name', ({ name, tarball, entries }) => {
  const folder = installed(name);
  const read = (file) => readFileSync(join(folder, file), 'utf8');

  test('passes publint with warnings as errors', async () => {
    const output = await run([process.execPath, installed('publint/src/cli.js'), 'run', tarball, '--strict']);
    expect(output).not.toMatch(/Errors:|Warnings:/);
  });

  test('passes are-the-types-wrong under node10, node16 and bundler resolution', async () => {
    const output = await run([process.execPath, installed('@arethetypeswrong/cli/dist/index.js'), tarball]);
    expect(output).toContain('No problems found');
  });

  test.each(entries)('has a consumer that uses $specifier', async ({ specifier }) => {
    const search = ['git', 'grep', '--untracked', '-lF', `'${specifier}'`, '--', 'consumer/*.js', 'stacks/*.js'];
    await expect(command(search, join(import.meta.dirname, '..'))).resolves.toContain('.js');
  });

  test('holds the build and a short README, and nothing else', () => {
    expect(readdirSync(folder).sort()).toEqual(['README.md', 'dist', 'package.json']);
    expect(read('README.md')).toContain(name);
    expect(read('README.md').split('\n').length).toBeLessThan(100);
  });

  test('has a source map, with the sources in it, for each script', () => {
    const scripts = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.js'));
    expect(scripts).not.toEqual([]);
    for (const script of scripts) {
      expect(read(script)).toMatch(/\/\/# sourceMappingURL=\S+\.js\.map\n$/);
      const { sources, sourcesContent } = readJson(join(folder, `${script}.map`));
      expect(sourcesContent.filter(Boolean)).toHaveLength(sources.length);
    }
  });
});

test('a stack trace leads to the TypeScript source', async () => {
  const script = "try { require('@di/core').provide(1) } catch (error) { console.log(error.stack) }";
  expect(await run([process.execPath, '--enable-source-maps', '-e', script])).toMatch(/@di\/core\/src\/\S+\.ts:\d+/);
});
