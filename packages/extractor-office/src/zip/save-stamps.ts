/** The times and counters that a program writes anew whenever it saves a document. */
import type { Family } from './media-types.ts';

/** A date, a duration or a number. Any other value is no stamp. */
const VALUE = String.raw`[-+:.\dA-Z]*`;
const elements = (...names: string[]) =>
  new RegExp(String.raw`<(${names.join('|')})(?: xsi:type="[\w:]*")?>${VALUE}</\1>`, 'g');

const OOXML = [
  [/^docProps\/core\.xml$/, elements('dcterms:modified', 'cp:revision')],
  [/^docProps\/app\.xml$/, elements('TotalTime')],
] as const;

const STAMPS: Record<Family, readonly (readonly [part: RegExp, stamps: RegExp])[]> = {
  word: OOXML,
  slides: OOXML,
  sheets: OOXML,
  odf: [[/^meta\.xml$/, elements('dc:date', 'meta:editing-cycles', 'meta:editing-duration')]],
  epub: [[/\.opf$/, new RegExp(`<meta property="dcterms:modified">${VALUE}</meta>`, 'g')]],
};

/** Matches the stamps in a part's XML, if the part has any. One that is spelled in a rare way isn't matched. */
export const saveStampsOf = (family: Family, path: string): RegExp | undefined =>
  STAMPS[family].find(([part]) => part.test(path))?.[1];
