/** Media types as people call them. */
const NAMES: readonly [RegExp, string][] = [
  [/wordprocessingml|msword|ms-word/, 'Word'],
  [/spreadsheetml|ms-excel/, 'Excel'],
  [/presentationml|ms-powerpoint/, 'PowerPoint'],
  [/opendocument/, 'OpenDocument'],
  [/ms-outlook|rfc822|mbox/, 'Mail'],
  [/photoshop/, 'Photoshop'],
  [/^text\/plain$/, 'Text'],
  [/^audio\/mpeg$/, 'MP3'],
  [/octet-stream/, 'Unknown'],
];

export function typeName(mediaType: string): string {
  const [, named] = NAMES.find(([pattern]) => pattern.test(mediaType)) ?? [];
  const word = mediaType
    .replace(/\+.*/, '')
    .replace(/^.*[/.](?:x-)?/, '')
    .replaceAll('-', ' ');
  return (
    named ?? (word.length <= 5 ? word.toUpperCase() : word.charAt(0).toUpperCase() + word.slice(1))
  );
}

export const withTypeNames = (text: string) =>
  text.replace(
    /\b(?:application|audio|font|image|message|model|multipart|text|video)\/[\w.+-]*\w/g,
    typeName,
  );
