/** ffprobe's tags, under names that are the same in every container. */

/** These tell only how the file was written. Every other tag counts. */
const HARMLESS =
  /^(?:encoder|encoder options|major brand|minor version|compatible brands|vendor id|tlen|itunsmpb|alpha mode|(?:duration|bps|number of (?:frames|bytes)| statistics [a-z ]+)(?:-\w+)?|wmfsdk\w+|isvbr|deviceconformancetemplate)$/;
/** The names that muxers give to tracks. Any other may be a title. */
const USUAL_HANDLER = /handler?$|^core media|^iso media file/i;

const NAMES: readonly (readonly [RegExp, string])[] = [
  [/^(?:lyrics(?:-\w{3})?|unsyncedlyrics|uslt)$/, 'lyrics'],
  [/^(?:location(?:-\w{3})?|com\.apple\.quicktime\.location\.iso6709)$/, 'place'],
  [/^creation time$/, 'time of recording'],
  [/^albumartist$/, 'album artist'],
  [/^track$/, 'track number'],
  [/^tbpm$/, 'bpm'],
  [/^tsrc$/, 'isrc'],
];

export function namedTags(tags: Readonly<Record<string, string>> = {}) {
  const named = new Map<string, [name: string, value: string]>();
  for (const [key, value] of Object.entries(tags)) {
    const plain = key.toLowerCase().replaceAll('_', ' ');
    if (value === '' || HARMLESS.test(plain)) continue;
    if (plain === 'language' && value === 'und') continue;
    if (plain === 'handler name' && USUAL_HANDLER.test(value)) continue;
    const name = NAMES.find(([pattern]) => pattern.test(plain))?.[1] ?? plain;
    named.set(`${name}\0${value}`, [name, value]);
  }
  return [...named.values()];
}
