/** Prints the text of each PDF as a line of JSON, with PDFium and nothing else. */
import { readFileSync } from 'node:fs';
import { init } from '@embedpdf/pdfium';

const api = await init({});
const { pdfium } = api;
const { malloc, free } = pdfium.wasmExports;
api.PDFiumExt_Init();
const box = malloc(16);

function textOf(page) {
  api.FPDF_GetPageBoundingBox(page, box);
  const edges = [0, 4, 8, 12].map((at) => pdfium.getValue(box + at, 'float'));
  const textPage = api.FPDFText_LoadPage(page);
  const units = api.FPDFText_GetBoundedText(textPage, ...edges, 0, 0);
  const buffer = malloc(2 * units + 2);
  api.FPDFText_GetBoundedText(textPage, ...edges, buffer, units);
  const text = Buffer.from(pdfium.HEAPU8.buffer, buffer, 2 * units).toString('utf16le');
  free(buffer);
  api.FPDFText_ClosePage(textPage);
  return text;
}

for (const path of process.argv.slice(2)) {
  const bytes = readFileSync(path);
  const data = malloc(bytes.length);
  pdfium.HEAPU8.set(bytes, data);
  const document = api.FPDF_LoadMemDocument(data, bytes.length, '');
  let text = '';
  for (let index = 0, count = api.FPDF_GetPageCount(document); index < count; index++) {
    const page = api.FPDF_LoadPage(document, index);
    text += `${page ? textOf(page) : ''}\n`;
    api.FPDF_ClosePage(page);
  }
  api.FPDF_CloseDocument(document);
  free(data);
  console.log(JSON.stringify(text));
}
