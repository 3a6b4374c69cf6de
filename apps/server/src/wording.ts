/** Errors and warnings for a client, who has parameters for options, and may not see the server's paths. */
import { describeProblem, type IsccError, type Problem } from '@iscc-kit/codec';
import { describeWarning } from '@iscc-kit/registry';
import { optionsIn, type IsccRecord, type Warning } from 'iscc-kit';

/** The limits are the operator's to set. */
export const CLIENT_OPTIONS = optionsIn('reading', 'record').filter((name) => name !== 'limits');

const parameterOf = (option: string) =>
  CLIENT_OPTIONS.some((name) => name === option) ? `the parameter "${option}"` : undefined;

/** A path from the root, of two parts or more. A media type and a web address don't begin so. */
const PATH = /(?:\bfile:\/*|(?<![\w.:/-])\/(?=[^\s/]+\/)|\b[A-Za-z]:\\|\\\\)[^\s"')]*/g;

/** A decoder's own words may hold the path of the upload's copy. */
export const withoutPaths = (text: string) => text.replace(PATH, '…');

function fieldsOf({ subject, reason, remedy, option }: Problem, hasToken: boolean): Problem {
  const hide = hasToken ? String : withoutPaths;
  const isOfUse = option === undefined || parameterOf(option) !== undefined;
  return {
    subject: subject && hide(subject),
    reason: hide(reason),
    ...(isOfUse && { remedy, option }),
  };
}

export function errorForClient(error: IsccError, hasToken: boolean) {
  const fields = fieldsOf(error, hasToken);
  const text = describeProblem(fields, parameterOf);
  return { message: fields.subject ? `${fields.subject}: ${text}` : text, ...fields };
}

export function warningForClient(warning: Warning, hasToken: boolean): Warning {
  const { code, message, reason = message, ...rest } = warning;
  const fields = fieldsOf({ ...rest, reason }, hasToken);
  return { code, message: describeWarning({ ...fields, message }, parameterOf), ...fields };
}

export function recordForClient(record: IsccRecord, hasToken: boolean): IsccRecord {
  const warnings = record.warnings?.map((warning) => warningForClient(warning, hasToken));
  const parts = (record.parts as unknown as IsccRecord[] | undefined)?.map((part) =>
    recordForClient(part, hasToken),
  );
  return { ...record, warnings, parts: parts as never };
}
