import type { cellFormat } from '../../cells/display.ts';
import { WorkbookFormats } from '../../cells/workbook-formats.ts';
import type { Archive } from '../archive.ts';
import { readPart, SKIP } from '../xml.ts';

export async function readCellFormats(
  archive: Archive,
  path: string | undefined,
  date1904: boolean,
  compile?: typeof cellFormat,
): Promise<WorkbookFormats> {
  const formats = new WorkbookFormats(compile);
  formats.date1904 = date1904;
  if (path === undefined) return formats;
  await readPart(archive, path, (element) => {
    const id = Number(element.attribute('numFmtId') ?? 0);
    if (element.name === 'x:numFmt') formats.codes.set(id, element.attribute('formatCode'));
    if (element.name === 'x:xf') formats.styles.push(id);
    return element.name === 'x:cellStyleXfs' || element.name === 'x:dxfs' ? SKIP : undefined;
  });
  return formats;
}
