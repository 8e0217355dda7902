import { spawnSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Linter } from 'eslint';
import { afterAll } from 'vitest';
import plugin from '../src/index.js';
import { write, writeProject } from './project.js';

const PACKAGE = join(import.meta.dirname, '..');

// The rules read no tree of the linter's, so ESLint needs no real TypeScript parser here. tools/compat gives it one.
const parser = {
  parse(text) {
    const loc = { start: { line: 1, column: 0 }, end: { line: 1, column: 0 } };
    return { type: 'Program', sourceType: 'module', body: [], tokens: [], comments: [], range: [0, text.length], loc };
  },
};
const config = [{ files: ['**/*.{js,cjs,ts,tsx}'], languageOptions: { parser } }, plugin.configs.recommended];

/** The project of cases/, in a folder that lasts for a test file. */
export function openProject() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'di-lint-')));
  afterAll(() => rmSync(folder, { recursive: true }));
  const linter = new Linter({ cwd: folder });
  const oxlintConfig = {
    plugins: [],
    categories: { correctness: 'off' },
    jsPlugins: [join(PACKAGE, 'dist/esm/index.js')],
    rules: plugin.configs.recommended.rules,
  };
  write(folder, '.oxlintrc.json', JSON.stringify(oxlintConfig));
  const bin = join(PACKAGE, 'node_modules/oxlint/bin/oxlint');
  return {
    ...writeProject(folder),
    folder,
    write: (path, text) => write(folder, path, text),
    eslint: (text, path = 'src/edited.ts') => linter.verify(text, config, join(folder, path)),
    oxlint: (...args) => spawnSync(process.execPath, [bin, ...args], { cwd: folder, encoding: 'utf8' }).stdout,
  };
}
