import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Subject } from '../subject.js';
import { checkResult } from './checks.js';
import { lintedProject } from './linted-project.js';
import type { ReadingMeasure, Task } from './measure.js';

function folderOf(library: string): string {
  return dirname(createRequire(import.meta.url).resolve(`${library}/package.json`));
}

async function read(_subject: Subject, { size }: Task): Promise<number> {
  const { default: plugin } = await import('@di/lint');
  const folder = mkdtempSync(join(tmpdir(), 'bench-lint-'));
  const time = (config: object, reports: number): number => {
    writeFileSync(join(folder, '.oxlintrc.json'), JSON.stringify(config));
    const args = [join(folderOf('oxlint'), 'bin/oxlint'), '--format=json', 'src'];
    const start = performance.now();
    const { stdout } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 28 });
    const elapsed = performance.now() - start;
    const result = JSON.parse(stdout);
    checkResult(result.number_of_files, size);
    checkResult(result.diagnostics.length, reports);
    return elapsed;
  };
  try {
    const { files, mistakes } = lintedProject(size);
    for (const [path, text] of files) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    const without = time({}, 0);
    const jsPlugins = [join(folderOf('@di/lint'), 'dist/esm/index.js')];
    return (time({ jsPlugins, rules: plugin.configs.recommended.rules }, mistakes) - without) * 1e6;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** What `@di/lint` adds to a run of oxlint over `size` files. Both runs are cold, as in CI. */
export const lint: ReadingMeasure = { kind: 'reading', unit: 'ns', read };
