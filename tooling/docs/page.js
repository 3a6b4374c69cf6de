import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import Slugger from 'github-slugger';
import MarkdownIt from 'markdown-it';
import { repositoryRoot } from '@iscc-kit/testing';

const markdown = new MarkdownIt({ html: true });
const tokensOf = (path) => markdown.parse(readFileSync(path, 'utf8'), {});

/**
 * A page's fenced blocks. `needs` comes from a comment before one: `<!-- needs: ffmpeg, shared -->`.
 * `output` is a `text` block right after it.
 */
export function blocksOf(path) {
  return tokensOf(path).flatMap(({ type, info, content, map }, index, tokens) => {
    if (type !== 'fence') return [];
    const [, needs] = /^<!-- needs:? (.+?) -->/.exec(tokens[index - 1]?.content ?? '') ?? [];
    const [, file] = /^(?:\/\/|#) ([\w./-]+\.\w+)\n/.exec(content) ?? [];
    const next = tokens[index + 1];
    const line = map[0] + 1;
    return {
      language: info.trim(),
      source: content,
      line,
      file,
      output: next?.type === 'fence' && next.info === 'text' ? next.content : undefined,
      needs: needs?.split(/[, ]+/) ?? [],
    };
  });
}

function anchorsOf(path) {
  const slugger = new Slugger();
  return tokensOf(path)
    .filter((_, index, tokens) => tokens[index - 1]?.type === 'heading_open')
    .map(({ children }) => slugger.slug(children.map(({ content }) => content).join('')));
}

/** How a package's README, which is read on the registry, links to a file of this repository. */
const PUBLISHED = 'https://github.com/iscc-kit/iscc-kit/blob/main/';

/** The links of a page that lead to no file or heading: relative ones within `folder`, and published ones within the repository. */
export function brokenLinks(path, folder) {
  const resolves = (link) => {
    const isPublished = link.startsWith(PUBLISHED);
    if (URL.canParse(link) && !isPublished) return true;
    const [file, anchor] = link.replace(PUBLISHED, '').split('#').map(decodeURIComponent);
    const target = file ? join(isPublished ? repositoryRoot : dirname(path), file) : path;
    const isWithin = isPublished || join(target, sep).startsWith(join(folder, sep));
    if (!isWithin || !existsSync(target)) return false;
    return !anchor || !target.endsWith('.md') || anchorsOf(target).includes(anchor);
  };
  return tokensOf(path)
    .flatMap(({ children }) => children ?? [])
    .flatMap((token) => token.attrGet('href') ?? token.attrGet('src') ?? [])
    .filter((link) => !resolves(link));
}
