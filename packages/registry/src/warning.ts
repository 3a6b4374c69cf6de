import { describeProblem, type OptionNamer, type Problem } from '@iscc-kit/codec';

/** Why a record is poorer or less certain than it could be. Later releases may add codes. */
export type WarningCode =
  | 'PLUGIN_MISSING'
  | 'TOOL_MISSING'
  | 'UNKNOWN_TYPE'
  | 'EMPTY_FILE'
  | 'ARCHIVE'
  | 'NO_CONTENT'
  | 'NO_NAME'
  | 'NOT_IN_EDITION'
  | 'NO_COMPOSITE'
  | 'FEATURELESS_TEXT'
  | 'FEATURELESS_IMAGE'
  | 'FEATURELESS_AUDIO'
  | 'FEATURELESS_VIDEO'
  | 'ENCODING_GUESSED'
  | 'METADATA_SKIPPED'
  | 'PRINTS_SKIPPED'
  | 'CONTENT_UNCERTAIN'
  | 'CONTENT_OMITTED'
  | 'NOT_IN_PROFILE';

/** A plugin may give only `code` and `message`. The message is then the reason. */
export interface Warning extends Partial<Problem> {
  readonly code: WarningCode;
  readonly message: string;
}

/** A warning in an app's own words for the option. The record names the file. */
export function describeWarning(warning: Omit<Warning, 'code'>, nameOf?: OptionNamer): string {
  const { subject, message, reason = message } = warning;
  const text = describeProblem({ ...warning, reason }, nameOf);
  if (subject === undefined) return text;
  return `No ${subject}: ${text.replace(/^[A-Z](?![A-Z])/, (first) => first.toLowerCase())}`;
}

/** With a `subject`, the message opens like `No Content-Code: `. */
export function createWarning(
  code: WarningCode,
  reason: string,
  details: Omit<Problem, 'reason'> = {},
): Warning {
  const { subject, remedy, option } = details;
  const given = Object.entries({ subject, remedy, option }).filter(
    ([, value]) => value !== undefined,
  );
  const fields = { reason, ...Object.fromEntries(given) };
  return { code, message: describeWarning({ ...fields, message: reason }), ...fields };
}

/** The warning for a file that gets no Content-Code. */
export const noContentCode = (
  reason: string,
  {
    code = 'NO_CONTENT',
    ...details
  }: Pick<Problem, 'remedy' | 'option'> & Partial<Pick<Warning, 'code'>> = {},
): Warning => createWarning(code, reason, { subject: 'Content-Code', ...details });
