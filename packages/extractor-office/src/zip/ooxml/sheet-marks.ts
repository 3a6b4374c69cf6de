/** The marks of an XLSX: cells that are struck out, and the runs within cells. */
import type { Formatting, Marks } from '../../marks.ts';
import type { Archive } from '../archive.ts';
import { readPart, SKIP, type Rule } from '../xml.ts';
import type { Relationships } from './package.ts';
import { isOn, SHIFTS } from './word-styles.ts';

/** The numbers of the cell formats whose font is struck out. */
export async function readStruckFormats(
  archive: Archive,
  links: Relationships,
): Promise<Set<number>> {
  const fonts: boolean[] = [];
  const formats: boolean[] = [];
  for (const path of links.ofType('styles').filter((one) => archive.has(one))) {
    await readPart(archive, path, (element) => {
      const { name } = element;
      if (name === 'x:font') fonts.push(false);
      if (name === 'x:strike') fonts[fonts.length - 1] = isOn(element.attribute('val'));
      if (name === 'x:xf') formats.push(fonts[Number(element.attribute('fontId') ?? 0)] ?? false);
      return /^x:(?:styleSheet|fonts?|cellXfs)$/.test(name) ? undefined : SKIP;
    });
  }
  return new Set(formats.flatMap((isStruck, number) => (isStruck ? number : [])));
}

/** For a worksheet or for the shared strings. */
export function sheetMarksRule(marks: Marks, formats: ReadonlySet<number>): Rule {
  let struckCell: string | undefined;
  let run: Formatting = {};
  return (element) => {
    switch (element.name) {
      case 'x:c':
        struckCell = formats.has(Number(element.attribute('s') ?? 0))
          ? (element.attribute('r') ?? 'cell')
          : undefined;
        break;
      case 'x:v':
      case 'x:is':
        if (struckCell) marks.struckCell(struckCell);
        break;
      case 'x:r':
        return { end: () => (run = {}) };
      case 'x:si':
        marks.text('\n');
        break;
      case 'x:vertAlign':
        run = { ...run, shift: SHIFTS[element.attribute('val') ?? ''] };
        break;
      case 'x:strike':
        run = { ...run, isStruck: isOn(element.attribute('val')) };
        break;
      case 'x:t':
        return { text: (text) => marks.text(text, run) };
      case 'x:rPh':
      case 'x:extLst':
        return SKIP;
    }
    return undefined;
  };
}
