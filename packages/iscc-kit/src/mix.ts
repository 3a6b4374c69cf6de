import { IsccError, unitOf } from '@iscc-kit/codec';
import { checkArray, checkObject } from '@iscc-kit/codec/check';
import type { Registry } from '@iscc-kit/registry';
import { incomplete } from './assemble.ts';
import { unitOptionsOf } from './job.ts';
import type { Settings } from './settings.ts';
import { createRecord, type IsccRecord } from './record.ts';
import { whyNoGenerator } from './units.ts';

function contentUnitOf(record: IsccRecord, index: number): string {
  checkObject(`records[${index}]`, record);
  checkArray(`records[${index}].units`, record.units);
  const unit = unitOf(record, 'content');
  if (unit) return unit;
  const name = record.filename ?? `records[${index}]`;
  throw new IsccError('INCOMPLETE', `${name} has no Content-Code to put in a Mixed-Code.`);
}

export async function mix(
  registry: Registry,
  records: readonly IsccRecord[],
  settings: Settings,
): Promise<IsccRecord> {
  checkArray('records', records);
  const { edition } = settings;
  const generate = registry.generator('mixed', edition);
  if (!generate) throw incomplete([whyNoGenerator({ settings }, 'mixed')]);
  const options = unitOptionsOf(settings, new AbortController().signal);
  const { code, fields } = await generate(records.map(contentUnitOf), options);
  return createRecord({ edition, iscc: code, units: code ? [code] : [], ...fields, mode: 'mixed' });
}
