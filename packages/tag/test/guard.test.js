import {
  appendFileSync,
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { tagFile } from '@iscc-kit/tag';
import { isccError, repositoryRoot, temporaryFolder, testWith } from '@iscc-kit/testing';
import { pdfOf, showing, stream } from '@iscc-kit/testing/pdf';
import { sharedPool as pool } from '@iscc-kit/testing/pool';
import { FIELDS } from './tagging.js';

const sample = (name) => readFileSync(join(repositoryRoot, 'samples', name));
const [JPEG, PNG] = [sample('balloons.jpg'), sample('harbour.png')];
const inserted = (bytes, at, more) =>
  Buffer.concat([bytes.subarray(0, at), Buffer.from(more, 'latin1'), bytes.subarray(at)]);
const pdfWith = (catalog) => pdfOf([stream(showing('(Hello)'))], { catalog });
const C2PA_CHUNK = `\0\0\0\0caBX${Buffer.from(crc32('caBX').toString(16).padStart(8, '0'), 'hex').toString('latin1')}`;

/** It fails for this reason, and its folder is as it was. */
async function expectRefused(name, bytes, fields, reason, kit = pool) {
  const folder = temporaryFolder({ [name]: bytes });
  for (const target of [{ inPlace: true }, { output: join(folder, 'copy') }])
    await expect(tagFile(kit, join(folder, name), fields, target)).rejects.toThrow(reason);
  expect([
    readdirSync(folder),
    readFileSync(join(folder, name)).equals(Buffer.from(bytes)),
  ]).toEqual([[name], true]);
}

test.each([
  ['a.jpg', inserted(JPEG, 2, '\xff\xeb\0\x0cJPjumbc2pa'), FIELDS, /C2PA manifest/],
  ['a.png', inserted(PNG, 33, C2PA_CHUNK), FIELDS, /C2PA manifest/],
  ['a.pdf', pdfWith('/AF [<< /AFRelationship /C2PA_Manifest >>]'), FIELDS, /C2PA manifest/],
  [
    'a.pdf',
    pdfWith('/AcroForm << /Fields [<< /Kids [<< /FT /Sig /V << /ByteRange [0 1] >> >>] >>] >>'),
    FIELDS,
    /signature/,
  ],
  ['a.pdf', pdfWith(''), { identifier: 'urn:x:1' }, /application\/pdf has no place for identifier/],
  ['a.txt', 'Words', FIELDS, /no metadata is written into text\/plain/],
  ['a.jpg', JPEG.subarray(0, 2000), FIELDS, /cut off/],
  [
    'a.jpg',
    inserted(JPEG, 2, '\xff\xe1\0\x23http://ns.adobe.com/xap/1.0/\0<a><'),
    FIELDS,
    /XMP is no well-formed XML/,
  ],
  ['a.jpg', JPEG, { name: 'The <b> tag' }, /name "The <b> tag" would be read as "The tag"/],
  ['a.jpg', JPEG, { meta: { words: 'x'.repeat(70_000) } }, /64 kB/],
  ['a.jpg', JPEG, { name: 'a\0b' }, /without control characters/],
  ['a.jpg', JPEG, {}, /no field/],
])('%s is refused untouched (%#)', (name, bytes, fields, reason) =>
  expectRefused(name, bytes, fields, reason),
);

test('a new file whose Content-Code is another is not kept', () => {
  const identify = (path, options) =>
    pool.identify(String(path).endsWith('.tmp') ? sample('harbour-small.jpg') : path, options);
  return expectRefused('a.jpg', JPEG, FIELDS, /Content-Code would change/, { ...pool, identify });
});

test('an output that is there stays, even if it is the file itself', async () => {
  const folder = temporaryFolder({ 'a.jpg': JPEG, 'b.jpg': 'precious' });
  for (const name of ['a.jpg', 'b.jpg']) {
    const tagging = tagFile(pool, join(folder, 'a.jpg'), FIELDS, { output: join(folder, name) });
    await expect(tagging).rejects.toEqual(isccError('FILE_UNWRITABLE', /there already/));
  }
  await expect(tagFile(pool, join(folder, 'a.jpg'), FIELDS, {})).rejects.toThrow(
    /either an output or inPlace/,
  );
  expect(readdirSync(folder).map((name) => readFileSync(join(folder, name)))).toEqual([
    JPEG,
    Buffer.from('precious'),
  ]);
});

test('an edit that comes meanwhile is not overwritten', async () => {
  const path = join(temporaryFolder({ 'a.jpg': JPEG }), 'a.jpg');
  function identify(one, options) {
    if (String(one).endsWith('.tmp')) appendFileSync(path, 'edit');
    return pool.identify(one, options);
  }
  await expect(tagFile({ ...pool, identify }, path, FIELDS, { inPlace: true })).rejects.toEqual(
    isccError('FILE_CHANGED'),
  );
  expect(readFileSync(path)).toEqual(Buffer.concat([JPEG, Buffer.from('edit')]));
});

testWith('linux')('in place, a file keeps its mode and a link to it', async () => {
  const folder = temporaryFolder({ 'a.jpg': JPEG });
  const [path, link] = [join(folder, 'a.jpg'), join(folder, 'link.jpg')];
  chmodSync(path, 0o640);
  symlinkSync('a.jpg', link);
  await tagFile(pool, link, { name: 'Aqua' }, { inPlace: true });
  expect([lstatSync(link).isSymbolicLink(), statSync(path).mode & 0o777]).toEqual([true, 0o640]);
  expect(await pool.identify(path)).toMatchObject({ name: 'Aqua' });
});

test('a long title is written whole, and counts as far as a Meta-Code takes it', async () => {
  const path = join(temporaryFolder({ 'a.png': PNG }), 'a.png');
  const name = 'Twenty letters long '.repeat(10).trim();
  const { record } = await tagFile(pool, path, { name }, { inPlace: true });
  expect(readFileSync(path).includes(name)).toBe(true);
  expect(record.units[0]).toBe((await pool.identify(PNG, { name, bits: 256 })).units[0]);
});
