/** Telling a camera's raw file from a TIFF by its tags, whatever its name. */
import { Directory } from './directory.ts';
import { isPreview, TAGS } from './tiff.ts';

/** A colour filter array, and linear raw values. */
const SENSOR_PHOTOMETRICS = new Set([32_803, 34_892]);
/** Those of Kodak, Sony, Epson, Samsung, Nikon and Pentax. */
const SENSOR_COMPRESSIONS = new Set([262, 32_767, 32_769, 32_770, 32_772, 34_713, 65_000, 65_535]);
const MOST_SUB_DIRECTORIES = 16;

const holdsSensorData = (directory: Directory) =>
  SENSOR_PHOTOMETRICS.has(directory.numbers(TAGS.photometric)[0] ?? 0) ||
  SENSOR_COMPRESSIONS.has(directory.numbers(TAGS.compression)[0] ?? 0);

export function isCameraRaw(tiff: Uint8Array): boolean {
  try {
    const first = new Directory(tiff);
    if (first.has(TAGS.dngVersion) || holdsSensorData(first)) return true;
    // A camera puts its preview first, and the sensor's data below it.
    if (first.has(TAGS.make) && isPreview(first) && first.has(TAGS.subDirectories)) return true;
    return first
      .numbers(TAGS.subDirectories)
      .slice(0, MOST_SUB_DIRECTORIES)
      .some((offset) => holdsSensorData(new Directory(tiff, offset)));
  } catch {
    // The TIFF's reader reports the damage.
    return false;
  }
}
