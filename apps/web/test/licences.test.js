import { readFileSync } from 'node:fs';

test('the built page has the licences of the libraries that it ships', () => {
  const licences = readFileSync(new URL('../dist/licences.txt', import.meta.url), 'utf8');
  for (const name of ['preact', '@embedpdf/pdfium', 'jschardet', 'pako', '@noble/hashes']) {
    expect(licences).toContain(name);
  }
});
