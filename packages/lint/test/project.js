// The project that both linters are run on, here and in tools/compat. In cases/*.txt a line of `--- path` starts a
// file, and a comment at the end of a line names each rule that must report there. No other line may be reported.
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

const CASES = join(import.meta.dirname, 'cases');

export function write(folder, path, text) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), text);
}

/** Writes the project. Returns the files to lint, and the reports that are due as `path:line rule`. */
export function writeProject(folder) {
  const files = [];
  const expected = [];
  const sections = readdirSync(CASES).flatMap((name) =>
    readFileSync(join(CASES, name), 'utf8').split(/^--- /m).slice(1),
  );
  for (const section of sections) {
    const [header, ...lines] = section.split('\n');
    const [path, note, target] = header.split(' ');
    if (note === '->') {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      symlinkSync(join(folder, target), join(folder, path), 'junction');
      continue;
    }
    write(folder, path, lines.join('\n'));
    if (!note && /\.c?[jt]sx?$/.test(path) && !path.startsWith('node_modules')) files.push(path);
    for (const [index, line] of lines.entries()) {
      for (const rule of line.split(' // ')[1]?.split(' ') ?? []) expected.push(`${path}:${index + 1} ${rule}`);
    }
  }
  return { files, expected: expected.sort() };
}

/** ESLint's results in the form of `expected`. A syntax error shows as its message. */
export function fromEslint(results, folder) {
  const reports = results.flatMap(({ filePath, messages }) =>
    messages.map(({ line, ruleId, message }) => `${relative(folder, filePath)}:${line} ${ruleId?.slice(3) ?? message}`),
  );
  return reports.sort();
}

/** The output of `oxlint --format json` in the form of `expected`. A crash shows as its message. */
export function fromOxlint(json) {
  const reports = JSON.parse(json).diagnostics.map(
    ({ filename, labels, code, message }) =>
      `${filename}:${labels[0]?.span.line} ${/^di\((.*)\)$/.exec(code)?.[1] ?? message}`,
  );
  return reports.sort();
}
