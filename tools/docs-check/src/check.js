import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { compile } from './compile.js';
import { withDatabases } from './database.js';
import { linkLibraries } from './libraries.js';
import { lint } from './lint.js';
import { runScripts, runTests } from './run.js';

/** Gives each example a folder of its own, except that the named files of a page share one. */
function place(found) {
  return found.map((example, index) => {
    const { page, file } = example;
    const folder = `example-${file ? found.findIndex((other) => other.page === page && other.file) : index}`;
    return { ...example, folder, source: `${folder}/${file ?? 'example.ts'}` };
  });
}

async function run(project, examples, timeoutMs) {
  const tests = examples.filter(({ markers }) => markers.includes('vitest'));
  const scripts = examples.filter((example) => !tests.includes(example));
  return [...(await runScripts(project, scripts, timeoutMs)), ...(await runTests(project, tests, timeoutMs))];
}

/** Type-checks and lints the examples, and runs those that can run. Failures point at the page's lines. */
export async function checkExamples(found, timeoutMs = 60_000) {
  const project = realpathSync(mkdtempSync(join(tmpdir(), 'di-docs-')));
  try {
    writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
    linkLibraries(project);
    const examples = place(found);
    for (const { source, line, code } of examples) {
      mkdirSync(dirname(join(project, source)), { recursive: true });
      // Padded, so that a line has the number that it has in the page.
      writeFileSync(join(project, source), '\n'.repeat(line) + code);
    }

    const mistyped = await compile(project, examples);
    const isMistyped = (example) => mistyped.some((failure) => failure.example === example);
    const runnable = examples.filter((example) => !example.markers.includes('no-run') && !isMistyped(example));
    const failures = [
      ...mistyped,
      ...(await lint(
        project,
        examples.filter((example) => !isMistyped(example)),
      )),
      ...(await withDatabases(runnable, () => run(project, runnable, timeoutMs))),
    ];
    return {
      ran: runnable.length,
      failures: failures
        .sort((a, b) => examples.indexOf(a.example) - examples.indexOf(b.example))
        .map(({ example: { page, line, source }, output }) => ({
          place: `${page}:${line}`,
          output: output.replaceAll(`${project}/`, '').replaceAll(source, page),
        })),
    };
  } finally {
    rmSync(project, { recursive: true, force: true });
  }
}
