const OOXML = 'application/vnd.openxmlformats-officedocument';
const ODF = 'application/vnd.oasis.opendocument';

export const EXTENSIONS = {
  docx: `${OOXML}.wordprocessingml.document`,
  dotx: `${OOXML}.wordprocessingml.template`,
  docm: 'application/vnd.ms-word.document.macroenabled.12',
  dotm: 'application/vnd.ms-word.template.macroenabled.12',
  pptx: `${OOXML}.presentationml.presentation`,
  potx: `${OOXML}.presentationml.template`,
  ppsx: `${OOXML}.presentationml.slideshow`,
  pptm: 'application/vnd.ms-powerpoint.presentation.macroenabled.12',
  potm: 'application/vnd.ms-powerpoint.template.macroenabled.12',
  ppsm: 'application/vnd.ms-powerpoint.slideshow.macroenabled.12',
  xlsx: `${OOXML}.spreadsheetml.sheet`,
  xltx: `${OOXML}.spreadsheetml.template`,
  xlsm: 'application/vnd.ms-excel.sheet.macroenabled.12',
  xltm: 'application/vnd.ms-excel.template.macroenabled.12',
  odt: `${ODF}.text`,
  ott: `${ODF}.text-template`,
  odp: `${ODF}.presentation`,
  otp: `${ODF}.presentation-template`,
  ods: `${ODF}.spreadsheet`,
  ots: `${ODF}.spreadsheet-template`,
  fodt: `${ODF}.text-flat-xml`,
  fodp: `${ODF}.presentation-flat-xml`,
  fods: `${ODF}.spreadsheet-flat-xml`,
  epub: 'application/epub+zip',
  ibooks: 'application/x-ibooks+zip',
} as const;

export const MEDIA_TYPES: readonly string[] = Object.values(EXTENSIONS);

export type Family = 'word' | 'slides' | 'sheets' | 'odf' | 'epub';

export function familyOf(mediaType: string): Family {
  if (mediaType.startsWith(ODF)) return 'odf';
  if (mediaType.includes('word')) return 'word';
  if (/presentation|powerpoint/.test(mediaType)) return 'slides';
  return mediaType === EXTENSIONS.epub || mediaType === EXTENSIONS.ibooks ? 'epub' : 'sheets';
}

export const startsAsZip = (head: Uint8Array): boolean =>
  String.fromCharCode(...head.subarray(0, 4)) === 'PK\x03\x04';
