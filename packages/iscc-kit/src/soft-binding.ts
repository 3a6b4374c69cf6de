import { toSequence, whyFeatureless, hasFeaturelessText, unitOf } from '@iscc-kit/codec';
import type { Warning } from '@iscc-kit/registry';
import { identifyFile } from './identify.ts';
import type { FileJob } from './job.ts';
import { GENERATOR } from './record.ts';

export interface SoftBinding {
  /** The C2PA assertion. Its one block's value is the ISCC-SEQ of `units`. */
  assertion: {
    label: 'c2pa.soft-binding';
    created: true;
    data: {
      alg: 'io.iscc.v0';
      blocks: [{ scope: Record<string, never>; value: number[] }];
      bindingMetadata: { 'io.iscc.generator': { name: string; version: string } };
    };
  };
  units: string[];
  warnings?: Warning[];
}

/** A binding must find the work again wherever it went, so its file name has no part in it. */
export async function softBinding(job: FileJob): Promise<SoftBinding> {
  const { record } = await identifyFile({ ...job, fallbackName: undefined });
  const stamp = hasFeaturelessText(record) && unitOf(record, 'content');
  const units = record.units.filter((unit) => unit !== stamp && !whyFeatureless(unit));
  const warnings = record.warnings?.filter(({ code }) => code !== 'NO_NAME');
  const value = [...toSequence(units)];
  return {
    assertion: {
      label: 'c2pa.soft-binding',
      created: true,
      data: {
        alg: 'io.iscc.v0',
        blocks: [{ scope: {}, value }],
        bindingMetadata: { 'io.iscc.generator': { ...GENERATOR } },
      },
    },
    units,
    ...(warnings?.length && { warnings }),
  };
}
