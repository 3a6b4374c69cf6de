/** The plainest files of each format that hold a text of letters, spaces and full stops. */
import { strToU8, zipSync } from 'fflate';

const wrapEach = (text, before, after) =>
  text
    .split('\n\n')
    .map((paragraph) => before + paragraph + after)
    .join('\n');

export const htmlOf = (text) => `<!doctype html>\n${wrapEach(text, '<p>', '</p>')}`;

export function docxOf(text) {
  const base = 'http://schemas.openxmlformats.org';
  const main = 'application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml';
  const body = wrapEach(text, '<p><r><t>', '</t></r></p>');
  const parts = {
    '[Content_Types].xml': `<Types xmlns="${base}/package/2006/content-types"><Override PartName="/word/document.xml" ContentType="${main}"/></Types>`,
    '_rels/.rels': `<Relationships xmlns="${base}/package/2006/relationships"><Relationship Id="a" Type="${base}/officeDocument/2006/relationships/officeDocument" Target="word/document.xml"/></Relationships>`,
    'word/document.xml': `<document xmlns="${base}/wordprocessingml/2006/main"><body>${body}</body></document>`,
  };
  const entries = Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]);
  return zipSync(Object.fromEntries(entries), { mtime: '2020-01-01' });
}

export function pdfOf(text) {
  const lines = text.replaceAll('\n', ' ').match(/.{1,80}/g);
  const pages = Array.from({ length: Math.ceil(lines.length / 50) }, (_, at) =>
    lines.slice(at * 50, at * 50 + 50),
  );
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    `<< /Type /Pages /Count ${pages.length} /Kids [${pages.map((_, at) => `${4 + 2 * at} 0 R`).join(' ')}] >>`,
    '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>',
    ...pages.flatMap((page, at) => {
      const content = `BT /F 10 Tf 14 TL 40 760 Td ${page.map((line) => `(${line}) '`).join('\n')} ET`;
      return [
        `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 612 792] /Resources << /Font << /F 3 0 R >> >> /Contents ${5 + 2 * at} 0 R >>`,
        `<< /Length ${content.length} >>\nstream\n${content}\nendstream`,
      ];
    }),
  ];
  let pdf = '%PDF-1.4\n';
  let index = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [at, object] of objects.entries()) {
    index += `${String(pdf.length).padStart(10, '0')} 00000 n \n`;
    pdf += `${at + 1} 0 obj\n${object}\nendobj\n`;
  }
  return `${pdf}${index}trailer\n<< /Size ${objects.length + 1} /Root 1 0 R >>\nstartxref\n${pdf.length}\n%%EOF\n`;
}
