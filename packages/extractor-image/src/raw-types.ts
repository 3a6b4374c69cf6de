/** The media types of cameras' raw files. */

/** For a raw file whose maker has no type of its own, or isn't known. */
export const ANY_RAW = 'image/x-dcraw';

/* oxlint-disable no-control-regex -- signatures are binary */
export const RAW_SIGNATURES: Record<string, RegExp> = {
  'image/x-canon-cr2': /^II\*\0.{4}CR\x02/s,
  'image/x-canon-cr3': /^\0\0..ftypcrx /s,
  'image/x-canon-crw': /^II.{4}HEAPCCDR/s,
  'image/x-fujifilm-raf': /^FUJIFILMCCD-RAW/,
  'image/x-minolta-mrw': /^\0MRM/,
  'image/x-olympus-orf': /^(?:IIR[OS]\x08\0|MMOR\0\0)/,
  'image/x-panasonic-rw2': /^IIU\0[\x08\x18]\0/,
  'image/x-sigma-x3f': /^FOVb.\0.\0/s,
  [ANY_RAW]: /^(?:II\*\0.{4}IIII|MM\0\*.{4}MMMM)/s,
};
/* oxlint-enable no-control-regex */

const OTHER_EXTENSIONS = '3fr dcr erf fff gpr iiq k25 kdc mef mos nrw rwl sr2 srf srw'.split(' ');

/** The extensions of those that start like any TIFF. */
export const RAW_TIFFS: ReadonlyMap<string, string> = new Map([
  ['arw', 'image/x-sony-arw'],
  ['cr2', 'image/x-canon-cr2'],
  ['dng', 'image/x-adobe-dng'],
  ['nef', 'image/x-nikon-nef'],
  ['pef', 'image/x-pentax-pef'],
  ...OTHER_EXTENSIONS.map((extension) => [extension, ANY_RAW] as const),
]);

export const RAW_TYPES: ReadonlySet<string> = new Set([
  ...Object.keys(RAW_SIGNATURES),
  ...RAW_TIFFS.values(),
]);
