// Finds and parses the Markdown pages of a repository.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';

/** Every Markdown page of the repository that git does not ignore, committed or not. */
export function findPages(root) {
  const args = ['ls-files', '-z', '--cached', '--others', '--exclude-standard', '*.md'];
  const pages = execFileSync('git', args, { cwd: root, encoding: 'utf8' }).split('\0');
  return pages.filter((page) => page && existsSync(join(root, page)));
}

/** The tokens of a page's text. */
export function parse(text) {
  return new MarkdownIt({ html: true }).parse(text.replace(/^\uFEFF/, ''), {});
}
