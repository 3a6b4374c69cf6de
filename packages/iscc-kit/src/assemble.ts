/** From the results of the units to their fields in a record. */
import { IsccError, type UnitKind } from '@iscc-kit/codec';
import {
  createWarning,
  describeWarning,
  type UnitFields,
  type UnitResult,
  type Warning,
} from '@iscc-kit/registry';
import { RULES } from './editions.ts';
import { titleOf } from './first-party.ts';
import type { Settings } from './settings.ts';

/** The units that were asked for and that the edition has, in their order. */
export type Units = Partial<Record<UnitKind, UnitResult>>;

/** The error for units that were needed, from the warnings that say why they are left out. */
export function incomplete(warnings: readonly Warning[]): IsccError {
  const last = warnings.at(-1);
  const texts = warnings.map((one) =>
    one === last ? describeWarning({ ...one, remedy: undefined }) : one.message,
  );
  return new IsccError('INCOMPLETE', texts.join(' '), {
    remedy: last?.remedy,
    option: last?.option,
  });
}

export function assemble(units: Units, { edition, bits, strict }: Settings) {
  const results = Object.values(units);
  const absent = results.filter((result) => !result.code);
  if (strict && absent.length > 0)
    throw incomplete(absent.flatMap(({ warnings = [] }) => warnings));

  const codes = results.flatMap((result) => result.code ?? []);
  const warnings = results.flatMap((result) => result.warnings ?? []);
  const lacking = RULES[edition].required.filter((unit) => !units[unit]?.code);
  // Whoever leaves out a unit that the composite needs doesn't expect one.
  if (lacking.length > 0 && lacking.every((unit) => units[unit])) {
    const reason = `In edition ${edition} it needs the ${lacking.map(titleOf).join(' and the ')}.`;
    warnings.push(createWarning('NO_COMPOSITE', reason, { subject: 'composite code' }));
  }
  return {
    edition,
    iscc: lacking.length === 0 && bits >= 64 ? RULES[edition].compose(codes) : undefined,
    units: codes,
    ...(Object.assign({}, ...results.map((result) => result.fields)) as UnitFields),
    warnings,
  };
}
