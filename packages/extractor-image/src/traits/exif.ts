/** Every tag of an EXIF block or a TIFF, and every resource of Photoshop. Each may hold the other. */
import { Directory } from '../containers/directory.ts';
import { TAGS } from '../containers/tiff.ts';
import { RESOURCES, resourcesOf } from '../metadata/photoshop.ts';
import { iptcFields, PROFILE, readOrKeep, unlessBlank, type Field } from './fields.ts';
import { profileFields } from './profile.ts';
import { xmpFields } from './xmp.ts';

const [EXIF_DIRECTORY, GPS_DIRECTORY, DCF_DIRECTORY, ICC] = [0x8769, 0x8825, 0xa005, 0x8773];
const [SAVE_TIME, TIME_TAKEN, GPS_VERSION, DCF_RULE] = [0x132, 0x9003, 0, 1];

const HARMLESS_TAGS = new Set([
  // How the pixels are stored.
  254, 255, 256, 257, 258, 259, 262, 266, 273, 277, 278, 279, 284, 292, 293, 297, 317, 320, 322,
  323, 324, 325, 330, 338, 339, 347, 513, 514, 529, 530, 531, 532, 0x9101, 0x9102, 0xa001, 0xa002,
  0xa003,
  // Orientation and resolution, also in the tags that Windows makes of a PNG's.
  274, 282, 283, 296, 0x5110, 0x5111, 0x5112,
  // The program, the versions of EXIF, the zone and fraction of the save time, and padding.
  11, 305, 0x9000, 0xa000, 0x9010, 0x9290, 0xea1c, 0xea1d,
]);

const NAMED_TAGS = {
  date: [SAVE_TIME, TIME_TAKEN, 0x9004, 0x9011, 0x9012, 0x9291, 0x9292],
  camera: [271, 272],
  description: [270, 0x9286, 0x9c9b, 0x9c9c, 0x9c9e, 0x9c9f],
  author: [315, 0x9c9d],
  copyright: [0x8298],
  'maker notes': [0x927c],
  layers: [37_724],
};
const NAMES = new Map(
  Object.entries(NAMED_TAGS).flatMap(([name, tags]) => tags.map((tag) => [tag, name])),
);
const REST = 'EXIF metadata';

/** Resolution, print settings, thumbnails, the JPEG quality, the angle of light, counters, the version and a digest. */
const HARMLESS_RESOURCES = new Set([
  0x3ed, 0x3f3, 0x3f5, 0x3f8, 0x426, 0x43a, 0x43b, 0x2710, 0x409, 0x40c, 0x406, 0x40d, 0x419, 0x414,
  0x421, 0x425,
]);

type Readers = Record<number, (block: Uint8Array) => Field[]>;

const IN_TAGS: Readers = {
  [TAGS.xmp]: xmpFields,
  [TAGS.iptc]: iptcFields,
  [ICC]: profileFields,
  [TAGS.photoshop]: photoshopFields,
};

const IN_RESOURCES: Readers = {
  [RESOURCES.xmp]: xmpFields,
  [RESOURCES.iptc]: iptcFields,
  [RESOURCES.profile]: profileFields,
  [RESOURCES.exif]: exifFields,
};

/** Cameras fill the texts that they have no use for with spaces or zeros. */
function tagFields(name: string, directory: Directory, tag: number): Field[] {
  const value = directory.spelled(tag);
  let end = value.length;
  while (value[end - 1] === '\0' || value[end - 1] === ' ') end--;
  return end > 0 ? [[name, `${tag} ${value.slice(0, end)}`]] : [];
}

/** A second directory is a thumbnail, or a TIFF's next page and so an extra. */
function* readTags(block: Uint8Array): Generator<Field> {
  const linked = (from: Directory[], tag: number) =>
    from.flatMap((one) => one.numbers(tag).slice(0, 1)).map((at) => new Directory(block, at));
  const first = new Directory(block);
  const main = [first, ...linked([first], EXIF_DIRECTORY)];
  // Where there is no other date, the save time may be when the picture was made.
  const isDated = main.some((directory) => directory.has(TIME_TAKEN));
  for (const directory of main) {
    for (const tag of directory.tags) {
      if (HARMLESS_TAGS.has(tag) || (tag === SAVE_TIME && isDated)) continue;
      if ([EXIF_DIRECTORY, GPS_DIRECTORY, DCF_DIRECTORY].includes(tag)) continue;
      yield* (
        IN_TAGS[tag]?.(directory.bytes(tag)!) ?? tagFields(NAMES.get(tag) ?? REST, directory, tag)
      );
    }
  }
  for (const gps of linked(main, GPS_DIRECTORY))
    for (const tag of gps.tags) if (tag !== GPS_VERSION) yield* tagFields('place', gps, tag);
  // This is how a camera says Adobe RGB.
  for (const dcf of linked(main, DCF_DIRECTORY))
    if (dcf.has(DCF_RULE) && dcf.spelled(DCF_RULE).startsWith('R03')) yield [PROFILE, 'Adobe RGB'];
}

export function exifFields(block: Uint8Array): Field[] {
  return readOrKeep(REST, block, () => readTags(block));
}

export function photoshopFields(block: Uint8Array): Field[] {
  const name = 'Photoshop data';
  return readOrKeep(name, block, function* () {
    let read = 0;
    for (const { id, data, end } of resourcesOf(block)) {
      read = end;
      if (!HARMLESS_RESOURCES.has(id)) yield* IN_RESOURCES[id]?.(data) ?? unlessBlank(name, data);
    }
    yield* unlessBlank(name, block.subarray(read));
  });
}
