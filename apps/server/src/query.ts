/** The parameters of each route. The checks and the OpenAPI document both come from these tables. */
import { badRequest } from './errors.ts';

export interface Parameter {
  readonly type: 'string' | 'boolean' | 'integer' | 'number';
  readonly description: string;
  readonly enum?: readonly string[];
}

export type Parameters = Readonly<Record<string, Parameter>>;

const text = (description: string, ...choices: string[]): Parameter => ({
  type: 'string',
  description,
  ...(choices.length > 0 && { enum: choices }),
});
const flag = (description: string): Parameter => ({ type: 'boolean', description });

const READING: Parameters = {
  profile: text('iso: sdk reads documents as iscc-sdk and iscc-web do', 'default', 'sdk'),
  mediaType: text('Read the file as this type, without detection'),
  encoding: text('The character encoding of a text file'),
};

export const IDENTIFY: Parameters = {
  edition: text('iso by default', 'iso', 'v1', 'draft'),
  bits: { type: 'integer', description: 'iso: the length of the units, 32 to 256 in steps of 32' },
  name: text("The work's title, in place of the embedded one or the file name"),
  description: text('What tells the work from others of its name'),
  meta: text('iso: a data URL for the Meta-Code'),
  ...READING,
  granular: flag('iso: give the features of passages or scenes; true by default'),
  byteOffsets: flag('iso: count passages in UTF-8 bytes; true by default'),
  sceneThreshold: { type: 'number', description: 'iso: the scene score of a cut; 0.4 by default' },
  thumbnail: flag('Give a thumbnail'),
  parts: flag("Give the records of an EPUB's pictures"),
  trim: text("iso: how to cut an image's borders", 'tolerant', 'exact', 'none'),
  untrimmed: flag("iso: give an image's code with its borders left on too"),
  variants: flag("iso: give an image's codes when turned, mirrored or cropped too"),
  partial: flag('v1: the file is an extract of the work'),
  cleanTitle: flag('v1: cut bracketed parts and subtitles from the title'),
  creators: text('draft: the creators, with semicolons between them'),
  timeline: flag("iso: give a video's timeline, by which a catalog finds clips"),
  strict: flag('Fail if a unit would be left out'),
};

export const SEARCH: Parameters = {
  radius: { type: 'integer', description: 'How many of each 64 bits may differ' },
  limit: { type: 'integer', description: 'The most matches to give; 100 by default' },
};

export const SEARCH_BY_FILE: Parameters = {
  ...SEARCH,
  edition: text('iso by default', 'iso', 'v1'),
  ...READING,
};

/** Python writes `True`, and PHP `1`. */
const BOOLEANS = new Map([
  ['true', true],
  ['1', true],
  ['false', false],
  ['0', false],
]);

const READERS = {
  string: { expected: 'a text', read: (value: string) => value },
  boolean: {
    expected: 'true or false',
    read: (value: string) => BOOLEANS.get(value.toLowerCase()),
  },
  integer: {
    expected: 'a whole number',
    read: (value: string) => (/^\d+$/.test(value) ? Number(value) : undefined),
  },
  number: {
    expected: 'a number',
    read: (value: string) => (/^\d*\.?\d+$/.test(value) ? Number(value) : undefined),
  },
};

/** A misspelt parameter, if it were ignored, would give another code than was asked for. The libraries check the values' ranges. */
export function readQuery(query: unknown, parameters: Parameters): object {
  const entries = Object.entries(query as Record<string, string | string[]>).map(
    ([name, given]) => {
      if (!Object.hasOwn(parameters, name)) {
        const known = Object.keys(parameters).join(', ');
        throw badRequest(
          `There is no parameter ${JSON.stringify(name)}. This route has: ${known}.`,
        );
      }
      if (Array.isArray(given)) throw badRequest(`${name} must be given once.`);
      const { expected, read } = READERS[parameters[name]!.type];
      const value = read(given);
      if (value === undefined)
        throw badRequest(`${name} must be ${expected}, got ${JSON.stringify(given)}`);
      return [name, value] as const;
    },
  );
  return Object.fromEntries(entries);
}
