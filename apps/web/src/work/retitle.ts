import { compose, parse } from '@iscc-kit/codec';
import meta from '@iscc-kit/meta';
import type { Extractor } from '@iscc-kit/registry';
import { createIscc, type IsccRecord } from 'iscc-kit';
import { BITS, type Reading } from './messages.ts';

const META_FIELDS = new Set(['name', 'description', 'meta', 'metahash', 'title', 'extra']);
const SETTLED_BY_A_TITLE = new Set(['NO_NAME', 'NO_COMPOSITE']);
const mediaType = 'application/x-replay';

/**
 * The record that the option `name` gives. The facade makes the Meta-Code from the metadata of the
 * first reading, so its rules apply and the file isn't touched.
 */
export async function retitle({ record, embedded }: Reading, name: string): Promise<IsccRecord> {
  const replay: Extractor = {
    kind: 'extractor',
    name: 'replay',
    contract: 1,
    mediaTypes: [mediaType],
    extract: async () => ({ metadata: embedded, content: { mode: 'text', text: '' } }),
  };
  const edition = record.edition === 'v1' ? 'v1' : 'iso';
  const options = { edition, bits: BITS[edition], name, mediaType } as const;
  const titled = await createIscc({ plugins: [meta, replay] }).identify(new Uint8Array(1), options);

  const units = [...titled.units, ...record.units.filter((one) => parse(one).mainType !== 'META')];
  const { warnings = [], ...rest } = record;
  const remaining = warnings.filter(({ code }) => !SETTLED_BY_A_TITLE.has(code));
  return {
    ...rest,
    ...Object.fromEntries(Object.entries(titled).filter(([field]) => META_FIELDS.has(field))),
    iscc: edition === 'iso' ? compose(units) : `ISCC:${units.join('-')}`,
    units,
    ...(remaining.length > 0 && { warnings: remaining }),
  };
}
