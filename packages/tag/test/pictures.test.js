import { describeWith, readSharedJson, sharedPath } from '@iscc-kit/testing';
import { sharedPool as pool } from '@iscc-kit/testing/pool';
import { drawn, sceneOf } from '@iscc-kit/testing/scenes';
import sharp from 'sharp';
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

const { data, ...raw } = drawn(90, 61, sceneOf('photo'));
const photo = () => sharp(data, { raw }).toColourspace('srgb');
const ALL = {
  ...FIELDS,
  credit: 'Photo: Jane',
  keywords: 'one, two',
  identifier: 'urn:x:1',
  language: 'de',
};

describeWith('exiftool', 'a picture', () => {
  test.each([
    ['a.jpg', photo().jpeg()],
    ['a.png', photo().png()],
    ['lossy.webp', photo().webp()],
    ['lossless.webp', photo().ensureAlpha(0.5).webp({ lossless: true })],
    ['a.tif', photo().tiff()],
    ['big.tif', photo().tiff({ bigtiff: true })],
  ])('%s gets each field where ExifTool shows it, and keeps its pixels', async (name, image) => {
    const original = fileOf(name, await image.toBuffer());
    const copy = await tagged(original, ALL);
    const [tags] = exifTagsOf(copy);
    expect(tags).toMatchObject({
      'XMP-dc:Title': ALL.name,
      'XMP-iscc:Name': ALL.name,
      'XMP-iscc:Meta': ALL.meta,
      'XMP-dc:Description': ALL.description,
      'XMP-dc:Creator': ALL.creator,
      'XMP-dc:Rights': ALL.rights,
      'XMP-dc:Subject': ['one', 'two'],
      'XMP-photoshop:Credit': ALL.credit,
      'XMP-xmpRights:WebStatement': ALL.license,
      'XMP-plus:LicensorURL': ALL.acquire,
    });
    expect([tags['ExifTool:Warning'], await metaCodeOf(copy)]).toEqual([undefined, META_CODE]);
    const [before, after] = await Promise.all(
      [original, copy].map((path) => sharp(path).raw().toBuffer()),
    );
    expect(after.equals(before)).toBe(true);
  });

  test.each(['jpeg', 'png', 'webp', 'tiff'])(
    'in %s, only the fields that are given are replaced',
    async (format) => {
      const original = fileOf(`a.${format}`, await photo().toFormat(format).toBuffer());
      const old = [
        '-XMP-dc:Title=Old',
        '-XMP-dc:Title-en=Old',
        '-XMP-dc:Title-de=Alt',
        '-XMP-dc:Creator=One',
        '-XMP-dc:Creator=Two',
        '-XMP-plus:Licensor={LicensorName=Agency,LicensorURL=https://old.example}',
        '-XMP-xmp:Rating=4',
        '-EXIF:Make=Camera',
      ];
      expect(run('exiftool', '-overwrite_original', ...old, original).status).toBe(0);
      const [before, after] = exifTagsOf(original, await tagged(await tagged(original)));
      expect(lostIn(before, after)).toEqual([
        'XMP-dc:Creator',
        'XMP-dc:Title',
        'XMP-dc:Title-en',
        'XMP-plus:LicensorURL',
      ]);
      expect(after).toMatchObject({
        'XMP-dc:Creator': FIELDS.creator,
        'XMP-plus:LicensorURL': FIELDS.acquire,
      });
    },
  );
});

describeWith(['shared', 'exiftool'], 'the shared pictures', () => {
  test("iscc-sdk's own fields give its Meta-Code, and its tags can be replaced", async () => {
    const { write, read } = readSharedJson('samples/tagged/expected.json');
    expect(await metaCodeOf(await tagged(sharedPath('samples/image/demo.jpg'), write))).toBe(
      read['demo.jpg'].metaCode,
    );
    const fields = { name: 'New', creator: 'Ann', acquire: 'https://new.example/' };
    expect(
      await pool.identify(await tagged(sharedPath('samples/tagged/demo.png'), fields)),
    ).toMatchObject(fields);
  });

  test("a JPEG's second picture is still found", async () => {
    const original = sharedPath('vectors/faults/images/ultra-hdr-grey.jpg');
    const [before, after] = [original, await tagged(original)].map(
      (path) => run('exiftool', '-j', '-b', '-MPImage2', path).stdout.split('base64:')[1],
    );
    expect([after, before.length > 100]).toEqual([before, true]);
  });
});
