import { showCell } from '../../cell-display.ts';
import type { Archive } from '../archive.ts';
import { readPart, SKIP } from '../xml.ts';

/** A cell's value as its style shows it. */
export type ShowValue = (value: number, style: number) => string;

export async function readCellFormats(
  archive: Archive,
  path: string | undefined,
  date1904: boolean,
): Promise<ShowValue> {
  const codes = new Map<number, string | undefined>();
  const formatIds: number[] = [];
  if (path !== undefined) {
    await readPart(archive, path, (element) => {
      const id = Number(element.attribute('numFmtId') ?? 0);
      if (element.name === 'x:numFmt') codes.set(id, element.attribute('formatCode'));
      if (element.name === 'x:xf') formatIds.push(id);
      return element.name === 'x:cellStyleXfs' || element.name === 'x:dxfs' ? SKIP : undefined;
    });
  }
  return (value, style) => {
    const id = formatIds[style] ?? 0;
    return showCell(value, codes.get(id) ?? id, date1904);
  };
}
