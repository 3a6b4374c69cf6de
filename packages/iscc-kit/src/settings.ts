/** From the options of one call to its settings: checked, and with the defaults filled in. */
import { IsccError, type Edition } from '@iscc-kit/codec';
import { checkBoolean, checkOneOf, checkOptions, checkString } from '@iscc-kit/codec/check';
import { DEFAULT_LIMITS, type Limits, type Trim } from '@iscc-kit/registry';
import { must, OPTIONS, optionsIn, type IdentifyOptions, type OptionName } from './options.ts';

export interface Settings extends IdentifyOptions {
  edition: Edition;
  bits: number;
  trim: Trim;
  limits: Limits;
}

const ALL = optionsIn('reading', 'record', 'call');

/** The names of `ReadOptions`. */
export const READ_OPTIONS: readonly OptionName[] = [
  ...optionsIn('reading'),
  'filename',
  'signal',
  'onProgress',
];

const DEFAULTS = Object.fromEntries(
  ALL.flatMap((name) => ('default' in OPTIONS[name] ? [[name, OPTIONS[name].default]] : [])),
) as Partial<Settings>;

const isFilledList = must(
  'a list that is not empty',
  (list) => Array.isArray(list) && list.length > 0,
);

function checkValue(name: OptionName, value: unknown): void {
  const { type, choices, check } = OPTIONS[name];
  if (check) return check(name, value);
  if (!choices) return type === 'boolean' ? checkBoolean(name, value) : checkString(name, value);
  if (type !== 'list') return checkOneOf(name, value, choices);
  isFilledList(name, value);
  for (const one of value as unknown[]) checkOneOf(`each of ${name}`, one, choices);
}

function checkOption(name: OptionName, value: unknown, edition: Edition): void {
  try {
    checkValue(name, value);
  } catch (error) {
    throw error instanceof IsccError ? IsccError.from(error, { option: name }) : error;
  }
  const { edition: only = edition, default: neutral = false } = OPTIONS[name];
  if (only === edition || value === neutral) return;
  const reason = `${name} applies only to edition ${only}, and this is ${edition}`;
  throw new IsccError('INVALID_ARGUMENT', reason, { option: name });
}

/** `names` are the options that the caller may give. */
export function settingsOf(
  options: IdentifyOptions = {},
  names: readonly OptionName[] = ALL,
): Settings {
  checkOptions(options, names);
  const settings: Partial<Record<OptionName, unknown>> = { ...DEFAULTS };
  // In the order of the table, so that the edition is known before any other is judged by it.
  for (const name of ALL) {
    const value = options[name];
    if (value === undefined) continue;
    checkOption(name, value, settings.edition as Edition);
    settings[name] = value;
  }
  settings.limits = { ...DEFAULT_LIMITS, ...options.limits };
  settings.granular ??= options.byteOffsets || options.sceneThreshold !== undefined;
  return settings as Settings;
}

/** The settings for a file inside the one that is being read. */
export function settingsForPart(settings: Settings): Settings {
  const held = Object.entries(settings).filter(
    ([name]) => !OPTIONS[name as OptionName].isOfOneFile,
  );
  return Object.fromEntries(held) as Settings;
}
