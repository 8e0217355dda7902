import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compile } from './compile.js';
import { linkLibraries } from './libraries.js';
import { runScripts, runTests } from './run.js';

/** Type-checks each example as a module of its own and runs those that can run. Failures point at the page's lines. */
export async function checkExamples(found, timeoutMs = 60_000) {
  const project = realpathSync(mkdtempSync(join(tmpdir(), 'di-docs-')));
  try {
    writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
    linkLibraries(project);
    const examples = found.map((example, index) => ({ ...example, folder: `example-${index}` }));
    for (const { folder, line, code } of examples) {
      mkdirSync(join(project, folder));
      // Padded, so that a line has the number that it has in the page.
      writeFileSync(join(project, folder, 'example.ts'), '\n'.repeat(line) + code);
    }

    const mistyped = await compile(project, examples);
    const runnable = examples.filter(
      (example) => !example.markers.includes('no-run') && !mistyped.some((failure) => failure.example === example),
    );
    const tests = runnable.filter(({ markers }) => markers.includes('vitest'));
    const scripts = runnable.filter((example) => !tests.includes(example));
    const failures = [
      ...mistyped,
      ...(await runScripts(project, scripts, timeoutMs)),
      ...(await runTests(project, tests, timeoutMs)),
    ];
    return {
      ran: runnable.length,
      failures: failures
        .sort((a, b) => examples.indexOf(a.example) - examples.indexOf(b.example))
        .map(({ example: { page, line, folder }, output }) => ({
          place: `${page}:${line}`,
          output: output.replaceAll(`${project}/`, '').replaceAll(`${folder}/example.ts`, page),
        })),
    };
  } finally {
    rmSync(project, { recursive: true, force: true });
  }
}
