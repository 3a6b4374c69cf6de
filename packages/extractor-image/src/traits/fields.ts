/** What a file holds beside its pixels. Everything counts, unless it is known to be harmless. */
import type { Coding } from '@iscc-kit/registry';
import { concat, indexOfText, latin1 } from '@iscc-kit/extractor-common/internal/bytes';
import { decodeText } from '../metadata/charsets.ts';

/** A name for people, and one of the values that go by it. */
export type Field = readonly [name: string, value: string | Uint8Array];

/** What the reader of one format finds. */
export interface Inventory {
  readonly coding: Coding;
  /** The bits in a sample, if they may be more than 8. */
  readonly depth?: number;
  readonly fields: readonly Field[];
}

export const OTHER = 'other metadata';
export const PROFILE = 'colour profile';
export const CREDENTIALS = 'content credentials';
/** These two aren't in a raster. Their value is the whole file, as only equal bytes show that they are equal. */
export const CMYK = 'CMYK or Lab colours';
export const CHANNELS = 'further channels';

/** One value for each name. The order of its texts doesn't matter, as each format has its own. */
export function joinFields(fields: readonly Field[]): Record<string, Uint8Array> {
  const encoder = new TextEncoder();
  const joined = (name: string) => {
    const values = fields.filter((field) => field[0] === name).map(([, value]) => value);
    const texts = new Set(values.filter((value) => typeof value === 'string').toSorted());
    const blocks = values.filter((value) => typeof value !== 'string');
    const head = JSON.stringify([...texts, ...blocks.map(({ length }) => length)]);
    return concat([encoder.encode(head), ...blocks]);
  };
  const names = new Set(fields.map(([name]) => name));
  return Object.fromEntries([...names].map((name) => [name, joined(name)]));
}

/** A block that can't be read counts by its bytes. */
export function readOrKeep(name: string, block: Uint8Array, read: () => Iterable<Field>): Field[] {
  try {
    return [...read()];
  } catch {
    return [[name, block]];
  }
}

/** Zeros are padding. */
export const unlessBlank = (name: string, data: Uint8Array): Field[] =>
  data.some(Boolean) ? [[name, data]] : [];

/** The comments with which programs sign their files. */
const SIGNATURE =
  /^(?:|Created with (?:The )?GIMP|Created by (?:OpenJPEG|GIMP) version [\d.]+(?: PNM plug-in)?|CREATOR: gd-jpeg v[\d.]+ \(using IJG JPEG v\d+\), (?:default quality|quality = \d+)|(?:Lavc|Kakadu-v)[\d.]+)$/;

export function commentFields(data: Uint8Array): Field[] {
  const text = decodeText(data).trim();
  return SIGNATURE.test(text) ? [] : [['comment', text]];
}

const LABELS = {
  'gain map': ['hdr-gain-map', 'HDRGainMap', 'hdrgainmap', 'iso:ts:21496'],
  'depth map': ['depthmap', 'depthData', 'DepthMap', 'auxid:2', 'auxiliary:depth'],
};

/** The name for a block that isn't read, by the labels in it. */
export const nameByLabel = (data: Uint8Array, otherwise: string): string =>
  Object.entries(LABELS).find(([, labels]) =>
    labels.some((label) => indexOfText(data, label) >= 0),
  )?.[0] ?? otherwise;

/** For what follows the end of a picture. */
export const trailerFields = (trailer: Uint8Array): Field[] =>
  unlessBlank(nameByLabel(trailer, 'appended data'), trailer);

const IPTC_PREAMBLE = /^(?:\x1c\x01Z\0\x03\x1b%G|\x1c[\x01\x02]\0\0\x02..)*/s; // oxlint-disable-line no-control-regex -- it is binary

/** Without its padding, and the datasets that name its version and character set. */
export function iptcFields(block: Uint8Array): Field[] {
  const start = IPTC_PREAMBLE.exec(latin1(block, 0, 64))![0].length;
  return unlessBlank('IPTC metadata', block.subarray(start, block.findLastIndex(Boolean) + 1));
}
