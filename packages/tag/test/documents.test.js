import { readdirSync, readFileSync } from 'node:fs';
import { describeWith, sharedPath } from '@iscc-kit/testing';
import { zipOf } from '@iscc-kit/testing/archives';
import { pdfOf, showing, stream } from '@iscc-kit/testing/pdf';
import {
  exifTagsOf,
  FIELDS,
  fileOf,
  lostIn,
  META_CODE,
  metaCodeOf,
  run,
  tagged,
} from './tagging.js';

const XMP = `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/" dc:format="application/pdf">
  <dc:title><rdf:Alt><rdf:li xml:lang="x-default">Old</rdf:li></rdf:Alt></dc:title></rdf:Description></rdf:RDF></x:xmpmeta>`;

const memberOf = (zip, name) => run('unzip', '-p', zip, name).stdout;

describeWith(['exiftool', 'qpdf'], 'a PDF', () => {
  const plain = fileOf(
    'a.pdf',
    pdfOf([stream(showing('(Hello)'))], { info: '/Title (Old) /Producer (Press)', xmp: XMP }),
  );

  test.each([['--object-streams=disable'], ['--object-streams=generate'], ['--linearize']])(
    'from qpdf %s is appended to, and its XMP follows',
    async (option) => {
      const original = fileOf('b.pdf', '');
      run('qpdf', option, plain, original);
      const copy = await tagged(original);
      expect(readFileSync(copy).indexOf(readFileSync(original))).toBe(0);
      expect(run('qpdf', '--check', copy).status).toBe(0);
      expect(exifTagsOf(copy)[0]).toMatchObject({
        'PDF:Title': FIELDS.name,
        'PDF:Author': FIELDS.creator,
        'PDF:Producer': 'Press',
        'XMP-dc:Title': FIELDS.name,
        'XMP-dc:Format': 'application/pdf',
      });
      expect(await metaCodeOf(copy)).toBe(META_CODE);
    },
  );

  test('that is encrypted is refused, even without a password', async () => {
    const locked = fileOf('locked.pdf', '');
    run('qpdf', '--encrypt', '', 'owner', '256', '--', plain, locked);
    await expect(tagged(locked)).rejects.toMatchObject({ code: 'FILE_ENCRYPTED' });
  });
});

describeWith('unzip', 'an EPUB', () => {
  test('gets one author, and keeps its translator and its first member', async () => {
    const opf = `<package xmlns="http://www.idpf.org/2007/opf" version="3.0"><metadata xmlns:dc="http://purl.org/dc/elements/1.1/">
      <dc:title id="t">Old</dc:title><meta refines="#t" property="file-as">Old, The</meta><dc:identifier>urn:x:1</dc:identifier>
      <dc:creator id="r">Translator</dc:creator><meta refines="#r" property="role">trl</meta>
      <dc:creator>First</dc:creator><dc:creator>Second</dc:creator></metadata>
      <manifest><item id="a" href="a.xhtml" media-type="application/xhtml+xml"/></manifest><spine><itemref idref="a"/></spine></package>`;
    const book = zipOf({
      mimetype: 'application/epub+zip',
      'META-INF/container.xml':
        '<container xmlns="urn:oasis:names:tc:opendocument:xmlns:container"><rootfiles><rootfile full-path="a.opf" media-type="application/oebps-package+xml"/></rootfiles></container>',
      'a.opf': opf,
      'a.xhtml': '<html xmlns="http://www.w3.org/1999/xhtml"><body><p>Words</p></body></html>',
    });
    const copy = await tagged(fileOf('a.epub', book));
    expect(readFileSync(copy).subarray(0, 58)).toEqual(book.subarray(0, 58));
    expect(memberOf(copy, 'a.opf').match(/(?<=<dc:)\w+[^/]*(?=<)|file-as|trl/g)).toEqual([
      `title id="t">${FIELDS.name}`,
      'identifier>urn:x:1',
      'trl',
      'creator>Jane Doe',
      'contributor id="r">Translator',
      `description>${FIELDS.description}`,
      'rights>© Jane',
    ]);
    expect(await metaCodeOf(copy)).toBe(META_CODE);
  });
});

describeWith(['shared', 'exiftool', 'qpdf', 'unzip'], 'the corpus', () => {
  /** Their tags are those that are written, or say how the file is laid out. */
  const REPLACED =
    /:(?:.*Title.*|.*Creator.*|Author|Subject|Description|Rights.*|Contributor|Meta.*|Linearized|Warning)$/;
  const REFUSED = /signed|bug1815476|auth-event|simple-password/;

  test.each([
    ['pdf', 'pdf', (path) => run('qpdf', '--check', path).status],
    ['sdk', 'docx', (path) => run('unzip', '-tq', path).status],
    ['sdk', 'epub', (path) => run('unzip', '-tq', path).status],
  ])(
    'each file in %s of the type %s is tagged, or is refused as sealed',
    async (folder, type, check) => {
      const names = readdirSync(sharedPath('corpus', folder)).filter((name) => name.endsWith(type));
      const pathOf = (name) => sharedPath('corpus', folder, name);
      for (const name of names.filter((one) => REFUSED.test(one)))
        await expect(tagged(pathOf(name))).rejects.toThrow(/signature|encrypted/);
      const originals = names.filter((name) => !REFUSED.test(name)).map(pathOf);
      const copies = [];
      for (const path of originals) copies.push(await tagged(path));
      const [before, after] = [exifTagsOf(...originals), exifTagsOf(...copies)];
      const faults = originals.flatMap((path, at) => {
        const lost = lostIn(before[at], after[at]).filter((key) => !REPLACED.test(key));
        const isWorse = check(copies[at]) !== 0 && check(path) === 0;
        return lost.length > 0 || isWorse ? { path, lost, isWorse } : [];
      });
      expect([originals.length > 10, faults]).toEqual([true, []]);
    },
    120_000,
  );
});
