import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { packageDir } from '../paths.js';
import { lintedProject } from './linted-project.js';
import { checkResult, type Measure } from './measure.js';

/** What `@di/lint` adds to a run of oxlint over `size` files, in ns. Both runs are cold, as in CI. */
export const lint: Measure = async (_subject, { size }) => {
  const { default: plugin } = await import('@di/lint');
  const folder = mkdtempSync(join(tmpdir(), 'bench-lint-'));
  const time = (config: object, reports: number): number => {
    writeFileSync(join(folder, '.oxlintrc.json'), JSON.stringify(config));
    const args = [join(packageDir, 'node_modules/oxlint/bin/oxlint'), '--format=json', 'src'];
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
    const jsPlugins = [join(packageDir, 'node_modules/@di/lint/dist/esm/index.js')];
    return { value: (time({ jsPlugins, rules: plugin.configs.recommended.rules }, mistakes) - without) * 1e6 };
  } finally {
    rmSync(folder, { recursive: true });
  }
};
