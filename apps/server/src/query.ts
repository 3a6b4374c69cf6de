/** The parameters of each route. The checks and the OpenAPI document both come from these tables. */
import { OPTIONS, type OptionName, type OptionRow } from 'iscc-kit';
import { badRequest } from './errors.ts';
import { CLIENT_OPTIONS } from './wording.ts';

export interface Parameter {
  readonly type: 'string' | 'boolean' | 'integer' | 'number' | 'array';
  readonly description: string;
  readonly enum?: readonly string[];
  readonly items?: object;
}

export type Parameters = Readonly<Record<string, Parameter>>;

function parameterOf({ type, help, choices, edition }: OptionRow): Parameter {
  const description = edition ? `${edition}: ${help}` : help;
  if (type === 'boolean' || type === 'integer' || type === 'number') return { type, description };
  if (type !== 'list') return { type: 'string', description, ...(choices && { enum: choices }) };
  return { type: 'array', description, items: { type: 'string', enum: choices } };
}

const parametersOf = (names: readonly OptionName[]): Parameters =>
  Object.fromEntries(names.map((name) => [name, parameterOf(OPTIONS[name])]));

export const IDENTIFY: Parameters = {
  ...parametersOf(CLIENT_OPTIONS),
  semantic: { type: 'boolean', description: 'Only false can be answered' },
};

export const SEARCH: Parameters = {
  radius: { type: 'integer', description: 'How many of each 64 bits may differ' },
  limit: {
    type: 'integer',
    description: 'The most matches to give for each file or part; 100 by default',
  },
};

export const SEARCH_BY_FILE: Parameters = {
  ...SEARCH,
  ...parametersOf(CLIENT_OPTIONS.filter((name) => OPTIONS[name].group === 'reading')),
  edition: { ...parameterOf(OPTIONS.edition), enum: ['iso', 'v1'] },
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
  array: { expected: 'a list', read: (value: string) => value.split(',') },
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
