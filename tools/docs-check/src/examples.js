// Finds the TypeScript examples in Markdown pages.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';

const LANGUAGES = ['ts', 'typescript'];
const MARKERS = ['no-run', 'vitest', 'legacy-decorators'];
const WARNS = /^warns=(DI_[A-Z_]+)$/;

/** Every Markdown page of the repository that git does not ignore, committed or not. */
export function findPages(root) {
  const args = ['ls-files', '-z', '--cached', '--others', '--exclude-standard', '*.md'];
  const pages = execFileSync('git', args, { cwd: root, encoding: 'utf8' }).split('\0');
  return pages.filter((page) => page && existsSync(join(root, page)));
}

/** The codes of the warnings that an example must cause. */
export function warningsOf({ markers }) {
  return markers.flatMap((marker) => WARNS.exec(marker)?.[1] ?? []);
}

/** The examples in the text of a page. `line` is that of the opening fence. */
export function examplesOf(page, text) {
  const fences = new MarkdownIt().parse(text.replace(/^\uFEFF/, ''), {}).filter((token) => token.type === 'fence');
  return fences.flatMap(({ info, content, map }) => {
    const [language = '', ...markers] = info.trim().split(/\s+/);
    if (!LANGUAGES.includes(language.toLowerCase())) return [];
    const line = (map?.[0] ?? 0) + 1;
    const unknown = markers.find((marker) => !MARKERS.includes(marker) && !WARNS.test(marker));
    if (unknown)
      throw new Error(`${page}:${line}: unknown marker "${unknown}". Use: ${MARKERS.join(', ')}, warns=DI_<CODE>.`);
    if (markers.includes('no-run') && warningsOf({ markers }).length > 0) {
      throw new Error(`${page}:${line}: an example that is not run cannot warn. Remove no-run or warns=.`);
    }
    return [{ page, line, code: content, markers }];
  });
}
