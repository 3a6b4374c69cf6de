/** One HTML file with everything in it, and no script. */
import { closeSync, openSync, readSync } from 'node:fs';
import { isKind } from '@iscc-kit/batch/paths';
import type { Group } from '@iscc-kit/catalog';
import type { IsccRecord } from 'iscc-kit';
import { describeDistances, describeSize } from '../matching.ts';
import { printable, UsageError } from '../terminal.ts';
import { writeFileAtomically } from '../write-file.ts';
import type { Preview } from './preview.ts';

export type File = { path: string; units: string[] } & Pick<
  IsccRecord,
  'iscc' | 'untrimmed' | 'filesize' | 'mediatype' | 'mode' | 'width' | 'height'
>;

const START =
  '<!doctype html>\n<html lang="en">\n<meta charset="utf-8">\n<meta name="generator" content="iscc dupes">\n';

const STYLE = `
:root { color-scheme: light dark; --line: #8884; }
body { font: 15px/1.45 system-ui, sans-serif; max-width: 80rem; margin: 2rem auto; padding: 0 1rem; }
h1 { margin-bottom: 0; }
h2 { font-size: 1.05rem; margin: 2rem 0 .6rem; padding-top: 1rem; border-top: 1px solid var(--line); }
h2::first-letter { text-transform: uppercase; }
h2 span, p { font-weight: normal; opacity: .8; }
ul { display: grid; grid-template-columns: repeat(auto-fill, minmax(14rem, 1fr)); gap: 1rem; margin: 0; padding: 0; }
li { list-style: none; border: 1px solid var(--line); border-radius: .5rem; padding: .6rem; overflow-wrap: anywhere; }
li:first-child { border-color: #2a9d8f; box-shadow: 0 0 0 1px #2a9d8f; }
li p { margin: .15rem 0 0; font-size: .9em; }
.preview { display: block; box-sizing: border-box; width: 100%; height: 11rem; margin-bottom: .5rem; object-fit: scale-down; background: #8881; border-radius: .3rem; }
div.preview { padding: .5rem; font: 12px/1.35 serif; overflow: hidden; }`;

const escape = (text: string) =>
  printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

/** The command changes no file of the user's, so it replaces only a report of its own, or an empty file. */
export function checkReportPath(path: string): void {
  if (!isKind(path, 'isFile')) return;
  const start = Buffer.alloc(START.length);
  let length = -1;
  try {
    const descriptor = openSync(path, 'r');
    length = readSync(descriptor, start);
    closeSync(descriptor);
  } catch {
    // What can't be read isn't known to be ours.
  }
  if (length !== 0 && start.toString() !== START) {
    throw new UsageError(`${path} is there already and is no earlier report. Name another file.`);
  }
}

function card(file: Group<File>['files'][number], previews: Map<string, Preview>): string {
  const { path, filesize, width, height, distances, identicalTo } = file;
  const { image, text } = previews.get(identicalTo ?? path) ?? {};
  const facts = [describeSize(filesize), width && `${width} × ${height}`]
    .filter(Boolean)
    .join(' · ');
  const relation = identicalTo
    ? `Identical to ${identicalTo}`
    : distances
      ? describeDistances(distances)
      : 'The largest copy';
  const preview = image
    ? `<img class="preview" alt="" src="${image}">`
    : `<div class="preview">${escape(text ?? 'No preview')}</div>`;
  return `<li>${preview}<b>${escape(path)}</b><p>${escape(facts)}</p><p>${escape(relation)}</p></li>\n`;
}

export function writeReport(
  path: string,
  summary: string,
  groups: readonly Group<File>[],
  previews: Map<string, Preview>,
): void {
  const head = `${START}<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Duplicates</title>
<style>${STYLE}</style>
<h1>Duplicates</h1>
<p>${summary}. Distances are from the first file of a group; unrelated files differ in about half of their bits.</p>\n`;
  const sections = groups.map(({ kind, files }) => {
    const spare = describeSize(files.slice(1).reduce((sum, { filesize = 0 }) => sum + filesize, 0));
    const cards = files.map((file) => card(file, previews)).join('');
    return `<h2>${kind} <span>· ${files.length} files, ${spare} beside the largest</span></h2>\n<ul>\n${cards}</ul>\n`;
  });
  // Thumbnails can add up to more than one string holds.
  writeFileAtomically(path, Buffer.concat([head, ...sections].map((part) => Buffer.from(part))));
}
