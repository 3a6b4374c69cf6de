/** Meta-Codes without a file. */
import { parse, UNIT_KINDS, unitOf } from '@iscc-kit/codec';
import { checkArray, checkObject } from '@iscc-kit/codec/check';
import type { Registry } from '@iscc-kit/registry';
import { assemble, type Units } from './assemble.ts';
import { unitOptionsOf } from './job.ts';
import { createRecord, type IsccRecord } from './record.ts';
import type { Settings } from './settings.ts';
import { metaUnit } from './units.ts';

const withoutFile = (registry: Registry, settings: Settings, fallbackName?: string) => ({
  registry,
  settings,
  fallbackName,
  unitOptions: unitOptionsOf(settings, new AbortController().signal),
});

/** Only the plugin can say whether a name or a `meta` is fit for a Meta-Code. */
export async function checkTitle(registry: Registry, settings: Settings): Promise<void> {
  const { name, description, meta } = settings;
  if ((name ?? description ?? meta) !== undefined)
    await metaUnit(withoutFile(registry, settings, 'any'));
}

const OF_THE_TITLE = new Set(['name', 'description', 'meta', 'metahash', 'title', 'extra']);

export async function retitle(
  registry: Registry,
  record: IsccRecord,
  title: Settings,
): Promise<IsccRecord> {
  checkObject('record', record);
  checkArray('record.units', record.units);
  const { edition, name = record.title, description, meta, warnings = [] } = record;
  const bits = record.units[0] ? parse(record.units[0]).bits : title.bits;
  const settings = { ...title, edition, bits, description: title.description ?? record.extra };

  const units: Units = {};
  for (const kind of UNIT_KINDS) units[kind] = { code: unitOf(record, kind) };
  units.meta = await metaUnit(withoutFile(registry, settings), { name, description, meta });
  const made = assemble(units, settings);
  const others = Object.entries(record).filter(([field]) => !OF_THE_TITLE.has(field));
  const standing = warnings.filter(({ code }) => code !== 'NO_NAME' && code !== 'NO_COMPOSITE');
  const fields = { ...(Object.fromEntries(others) as IsccRecord), ...made };
  return {
    ...createRecord({ ...fields, warnings: [...standing, ...made.warnings] }),
    generator: record.generator,
  };
}
