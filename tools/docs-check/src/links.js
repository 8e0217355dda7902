// Checks the links between the pages of a repository. Links to other sites are not followed.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, normalize } from 'node:path';
import GithubSlugger from 'github-slugger';
import { parse } from './pages.js';

const ELSEWHERE = /^([a-z][a-z\d+.-]*:|\/\/)/i;
/** A package's README is read in node_modules, where a link would lead nowhere. It names a page by its path. */
const NAMED_PAGE = /^docs\/\S+\.md$/;

function anchorsOf(tokens) {
  const slugger = new GithubSlugger();
  return tokens.flatMap((token, index) => {
    if (token.type !== 'heading_open') return [];
    const words = tokens[index + 1].children.filter(({ type }) => type === 'text' || type === 'code_inline');
    return slugger.slug(words.map(({ content }) => content).join(''));
  });
}

/** The links of a page, each with the `path` that it leads to from the root, and the first `line` of its block. */
export function linksOf(page, tokens) {
  let line = 0;
  return tokens.flatMap(({ map, children }) => {
    if (map) line = map[0] + 1;
    return (children ?? []).flatMap((child) => {
      if (child.type === 'code_inline' && NAMED_PAGE.test(child.content)) {
        return { line, target: child.content, path: normalize(child.content) };
      }
      const target = child.attrGet('href') ?? child.attrGet('src');
      if (target === null || ELSEWHERE.test(target)) return [];
      const [path, anchor] = target.split('#').map(decodeURIComponent);
      return { line, target, anchor, path: path ? join(dirname(page), path) : normalize(page) };
    });
  });
}

/** Returns a failure for each link to a file or a heading that does not exist. */
export function checkLinks(root, pages) {
  const parsed = new Map();
  const tokensOf = (page) => {
    if (!parsed.has(page)) parsed.set(page, parse(readFileSync(join(root, page), 'utf8')));
    return parsed.get(page);
  };
  const faultOf = ({ path, anchor }) => {
    if (path.startsWith('..') || !existsSync(join(root, path))) return 'a file that is not in the repository';
    if (anchor && !(path.endsWith('.md') && anchorsOf(tokensOf(path)).includes(anchor))) return 'no heading';
  };
  return pages.flatMap((page) =>
    linksOf(page, tokensOf(page)).flatMap((link) => {
      const fault = faultOf(link);
      return fault ? { place: `${page}:${link.line}`, output: `${link.target} leads to ${fault}.` } : [];
    }),
  );
}
