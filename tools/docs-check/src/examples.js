// Finds the TypeScript examples in Markdown pages.
import { parse } from './pages.js';

const LANGUAGES = ['ts', 'typescript'];
const MARKERS = ['no-run', 'vitest', 'legacy-decorators', 'postgres'];
const EXPECTS = /^(warns|throws)=DI_[A-Z_]+$/;
const FILE_NAME = /^\/\/ ((?:[\w-]+\/)*[\w.-]+\.ts)\n/;

const codesOf = (markers, verb) =>
  markers.flatMap((marker) => (marker.startsWith(`${verb}=`) ? marker.slice(verb.length + 1) : []));

/** The codes of the warnings that an example must cause. */
export function warningsOf({ markers }) {
  return codesOf(markers, 'warns');
}

/** The code of the error that an example must end with, if any. */
export function errorOf({ markers }) {
  return codesOf(markers, 'throws')[0];
}

function faultOf(markers) {
  const unknown = markers.find((marker) => !MARKERS.includes(marker) && !EXPECTS.test(marker));
  if (unknown) return `unknown marker "${unknown}". Use: ${MARKERS.join(', ')}, warns=DI_<CODE>, throws=DI_<CODE>.`;
  if (markers.includes('no-run') && warningsOf({ markers }).length > 0) {
    return 'an example that is not run cannot warn. Remove no-run or warns=.';
  }
  if (errorOf({ markers }) && (markers.includes('no-run') || markers.includes('vitest'))) {
    return 'only an example that runs as a script can throw. Remove throws=.';
  }
}

/**
 * The examples in the text of a page. `line` is that of the opening fence. An example whose first line is a comment
 * such as `// src/db.ts` has that as its `file`, and can be imported by the page's other files.
 */
export function examplesOf(page, text) {
  const files = new Set();
  const fences = parse(text).filter((token) => token.type === 'fence');
  return fences.flatMap(({ info, content, map }) => {
    const [language = '', ...markers] = info.trim().split(/\s+/);
    if (!LANGUAGES.includes(language.toLowerCase())) return [];
    const line = (map?.[0] ?? 0) + 1;
    const file = FILE_NAME.exec(content)?.[1];
    const fault = file && files.has(file) ? `the page already has a file ${file}.` : faultOf(markers);
    if (fault) throw new Error(`${page}:${line}: ${fault}`);
    files.add(file);
    return [{ page, line, code: content, markers, file }];
  });
}
