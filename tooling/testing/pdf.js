/** Writes small PDFs. */
import { deflateSync } from 'node:zlib';

export const stream = (data, entries = '') =>
  `<< /Length ${data.length} ${entries} >>\nstream\n${data}\nendstream`;

export const deflated = (data) =>
  stream(deflateSync(data).toString('latin1'), '/Filter /FlateDecode');

export const showing = (text, font = 'Latin') => `BT /${font} 12 Tf 20 50 Td ${text} Tj ET`;

const FONTS = `/Latin << /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>
  /Hebrew << /Type /Font /Subtype /Type1 /BaseFont /Helvetica
    /Encoding << /Differences [97 /afii57664 /afii57665] >> >>
  /Broken << /Type /Font /Subtype /Type0 /BaseFont /X /Encoding /Identity-H >>
  /Hindi << /Type /Font /Subtype /Type1 /BaseFont /Helvetica
    /Encoding << /Differences [97 /uni0915 /uni0916] >> >>
  /Unmapped << /Type /Font /Subtype /Type0 /BaseFont /X /Encoding /Identity-H
    /DescendantFonts [<< /Type /Font /Subtype /CIDFontType2 /BaseFont /X
      /CIDSystemInfo << /Registry (Adobe) /Ordering (Identity) /Supplement 0 >>
      /FontDescriptor << /Type /FontDescriptor /FontName /X /Flags 4 >> >>] >>
  /Japanese << /Type /Font /Subtype /Type0 /BaseFont /HeiseiMin-W3 /Encoding /90ms-RKSJ-H
    /DescendantFonts [<< /Type /Font /Subtype /CIDFontType0 /BaseFont /HeiseiMin-W3
      /CIDSystemInfo << /Registry (Adobe) /Ordering (Japan1) /Supplement 2 >>
      /FontDescriptor << /Type /FontDescriptor /FontName /HeiseiMin-W3 /Flags 6 >> >>] >>`;

/** `pages` holds each page's content stream. The objects in `more` are numbered on from the last of those. */
export function pdfOf(
  pages,
  { info = '', xmp = '', trailer = '', catalog = '', resources = '', more = [] } = {},
) {
  const objects = [
    `<< /Type /Catalog /Pages 2 0 R /Metadata 4 0 R ${catalog} >>`,
    `<< /Type /Pages /Count ${pages.length} /Kids [${pages.map((_, i) => `${5 + 2 * i} 0 R`).join(' ')}] >>`,
    `<< ${info} >>`,
    stream(xmp, '/Type /Metadata /Subtype /XML'),
    ...pages.flatMap((content, i) => [
      `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 300 100] /Contents ${6 + 2 * i} 0 R
        /Resources << /Font << ${FONTS} >> ${resources} >> >>`,
      content,
    ]),
    ...more,
  ];
  let body = '%PDF-1.7\n';
  let xref = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [index, object] of objects.entries()) {
    xref += `${String(body.length).padStart(10, '0')} 00000 n \n`;
    body += `${index + 1} 0 obj\n${object}\nendobj\n`;
  }
  const end = `trailer\n<< /Size ${objects.length + 1} /Root 1 0 R /Info 3 0 R ${trailer} >>`;
  return Buffer.from(`${body}${xref}${end}\nstartxref\n${body.length}\n%%EOF\n`, 'latin1');
}
