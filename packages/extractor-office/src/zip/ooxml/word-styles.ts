/** The styles and lists of a DOCX, as far as they change what its text says. */
import type { Archive } from '../archive.ts';
import { NamedStyles } from '../named-styles.ts';
import { readPart, SKIP, type Element } from '../xml.ts';
import type { Relationships } from './package.ts';

export interface Properties {
  strike?: boolean;
  dstrike?: boolean;
  vertAlign?: number;
  position?: number;
  numId?: string;
  ilvl?: string;
}

export interface WordStyles {
  readonly named: NamedStyles<Properties>;
  /** The first number of each level, by `listKey`. */
  readonly starts: Map<string, number>;
}

export const SHIFTS: Readonly<Record<string, number>> = { superscript: 1, subscript: -1 };

export const isOn = (value = '1'): boolean => !['0', 'false', 'off'].includes(value);
export const listKey = (list: string | undefined, level = '0'): string => `${list} ${level}`;

/** Notes what an element within `w:rPr` or `w:pPr` states. */
export function readProperty(element: Element, properties: Properties): undefined {
  const { local } = element;
  const value = element.attribute('w:val');
  if (local === 'strike' || local === 'dstrike') properties[local] = isOn(value);
  else if (local === 'vertAlign') properties[local] = SHIFTS[value ?? ''] ?? 0;
  else if (local === 'position') properties[local] = Number.parseFloat(value ?? '') || 0;
  else if (local === 'numId' || local === 'ilvl') properties[local] = value ?? '0';
}

async function readStyles(archive: Archive, path: string, { named }: WordStyles): Promise<void> {
  let style = named.define('');
  await readPart(archive, path, (element) => {
    if (element.name === 'w:style') style = named.define(element.attribute('w:styleId') ?? '');
    else if (element.name === 'w:basedOn') style.parent = element.attribute('w:val') ?? '';
    return element.local.endsWith('Change') ? SKIP : readProperty(element, style.own);
  });
}

async function readLists(archive: Archive, path: string, { starts }: WordStyles): Promise<void> {
  const definitions = new Map<string | undefined, Map<string | undefined, number>>();
  let levels = new Map<string | undefined, number>();
  let level: string | undefined;
  await readPart(archive, path, (element) => {
    const value = element.attribute('w:val');
    const { name } = element;
    if (name === 'w:abstractNum')
      definitions.set(
        element.attribute('w:abstractNumId'),
        (levels = new Map<string | undefined, number>()),
      );
    else if (name === 'w:abstractNumId') levels = new Map(definitions.get(value));
    else if (name === 'w:lvl' || name === 'w:lvlOverride') level = element.attribute('w:ilvl');
    else if (name === 'w:start' || name === 'w:startOverride') levels.set(level, Number(value));
    else if (name === 'w:numFmt' && (value === 'bullet' || value === 'none')) levels.delete(level);
    if (name !== 'w:num') return undefined;
    const list = element.attribute('w:numId');
    return { end: () => levels.forEach((start, at) => starts.set(listKey(list, at), start)) };
  });
}

export async function readWordStyles(archive: Archive, links: Relationships): Promise<WordStyles> {
  const styles: WordStyles = { named: new NamedStyles(), starts: new Map() };
  const present = (type: string) => links.ofType(type).filter((path) => archive.has(path));
  for (const path of present('styles')) await readStyles(archive, path, styles);
  for (const path of present('numbering')) await readLists(archive, path, styles);
  return styles;
}
