/** The flags that are made from the facade's table of options. */
import { DEFAULT_LIMITS, type Limits } from '@iscc-kit/registry';
import { InvalidArgumentError, Option } from 'commander';
import { OPTIONS, optionsIn, type IdentifyOptions, type OptionName } from 'iscc-kit';

export function positiveInteger(text: string): number {
  if (!/^[1-9]\d*$/.test(text))
    throw new InvalidArgumentError('It must be a whole number above 0.');
  return Number(text);
}

function parseNumber(text: string): number {
  if (!/^\d*\.?\d+$/.test(text)) throw new InvalidArgumentError('It must be a number.');
  return Number(text);
}

function addLimit(text: string, earlier?: Partial<Limits>): Partial<Limits> {
  const [name = '', value] = text.split('=');
  if (Object.hasOwn(DEFAULT_LIMITS, name) && Number(value) > 0)
    return { ...earlier, [name]: Number(value) };
  const names = Object.keys(DEFAULT_LIMITS).join(', ');
  throw new InvalidArgumentError(`It must be NAME=NUMBER, above 0. The names are ${names}.`);
}

function parseJson(text: string): unknown {
  if (text === '' || /^data:/i.test(text)) return text;
  const rounded = text
    .match(/"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g)
    ?.find((token) => /^-?\d{16,300}$/.test(token) && BigInt(token) !== BigInt(Number(token)));
  if (rounded)
    throw new InvalidArgumentError(`JSON can't hold ${rounded} exactly. Put it in quotes.`);
  try {
    return JSON.parse(text);
  } catch {
    throw new InvalidArgumentError('It must be a JSON object or a data URL.');
  }
}

/** For each type of option that takes a value: how the help shows that, and how it is read. */
const VALUES: Partial<
  Record<string, [shown: string, parse?: (text: string, earlier: never) => unknown]>
> = {
  string: ['<text>'],
  integer: ['<n>', positiveInteger],
  number: ['<n>', parseNumber],
  list: ['<a,b>', (text) => text.split(',')],
  json: ['<json|url>', parseJson],
  limits: ['<name=n>', addLimit],
};

/** The names that edition `v1` has for these. */
const ALIASES = { name: 'title', description: 'extra' } as const;

export const spellingOf = (name: string) =>
  name === 'limits'
    ? '--limit'
    : `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

export function flagFor(name: OptionName): Option {
  const { type, help, choices, edition, default: usual } = OPTIONS[name];
  const [shown = '', parse] = VALUES[type] ?? [];
  const words = [
    edition && `${edition}: `,
    help,
    usual && usual !== 'default' && `; ${usual} by default`,
    type === 'list' && `: ${choices?.join(', ')}`,
  ];
  const flag = new Option(`${spellingOf(name)} ${shown}`.trim(), words.filter(Boolean).join(''));
  flag.attributeName = () => name;
  if (parse) return flag.argParser(parse as (text: string, earlier: unknown) => unknown);
  return choices ? flag.choices(choices) : flag;
}

/** The flags of some options, each followed by its alias. */
export const flagsFor = (names: readonly OptionName[]): Option[] =>
  names.flatMap((name) => {
    if (name !== 'name' && name !== 'description') return flagFor(name);
    return [
      flagFor(name),
      new Option(`--${ALIASES[name]} <text>`, `the same as --${name}`).conflicts(name),
    ];
  });

export type OptionFlags = IdentifyOptions & { title?: string; extra?: string };

/** The options of `identify` among a command's flags. */
export function optionsOf(flags: OptionFlags): IdentifyOptions {
  const given = Object.fromEntries(
    optionsIn('reading', 'record').map((name) => [name, flags[name]]),
  );
  return {
    ...given,
    name: flags.name ?? flags.title,
    description: flags.description ?? flags.extra,
  };
}
