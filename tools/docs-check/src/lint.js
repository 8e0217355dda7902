// Runs @di/lint on the examples, so that the manual does not teach what the linter reports.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import plugin from '@di/lint';
import { errorOf, warningsOf } from './examples.js';
import { node } from './node.js';

const TIMEOUT_MS = 300_000;

/** Returns a failure for each example with a report, unless it shows a mistake or the line says `// reported`. */
export async function lint(project, all) {
  const examples = all.filter((example) => !errorOf(example) && warningsOf(example).length === 0);
  if (examples.length === 0) return [];
  const { rules } = plugin.configs.recommended;
  const config = { plugins: [], categories: { correctness: 'off' }, jsPlugins: ['@di/lint'], rules };
  writeFileSync(join(project, '.oxlintrc.json'), JSON.stringify(config));
  const oxlint = ['node_modules/oxlint/bin/oxlint', '--format=json', ...examples.map(({ source }) => source)];
  const { stdout, output } = await node(oxlint, project, TIMEOUT_MS);
  if (!stdout.startsWith('{')) throw new Error(`oxlint failed:\n${output}`);
  const { diagnostics } = JSON.parse(stdout);
  return examples.flatMap((example) => {
    const lines = example.code.split('\n');
    const reports = diagnostics.flatMap(({ filename, code, message, labels }) => {
      const line = labels[0]?.span.line;
      const isShown = lines[line - example.line - 1]?.endsWith('// reported');
      return filename === example.source && !isShown ? `${filename}:${line}: ${code}: ${message}` : [];
    });
    return reports.length > 0 ? { example, output: reports.join('\n') } : [];
  });
}
