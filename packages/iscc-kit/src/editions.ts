import { compose, UNIT_KINDS, type Edition, type UnitKind } from '@iscc-kit/codec';
import type { UnitName } from '@iscc-kit/registry';

/** What the facade has to know about an edition. The algorithms are the plugins' business. */
interface EditionRules {
  /** The units that have an algorithm. */
  readonly units: readonly UnitName[];
  /** The units that a file's code has. */
  readonly kinds: readonly UnitKind[];
  /** The units without which there is no composite. */
  readonly required: readonly ('meta' | 'data' | 'instance')[];
  /** Whether a file's own description and `meta` feed the Meta-Code, beside its name. */
  readonly embedsDescription: boolean;
  compose(units: readonly string[]): string;
}

export const RULES: Record<Edition, EditionRules> = {
  iso: {
    units: ['meta', 'text', 'image', 'audio', 'video', 'mixed', 'data', 'instance'],
    kinds: UNIT_KINDS,
    required: ['data', 'instance'],
    embedsDescription: true,
    compose: (units) => compose(units),
  },
  v1: {
    units: ['meta', 'text', 'image', 'mixed', 'data', 'instance'],
    kinds: UNIT_KINDS,
    required: ['meta'],
    embedsDescription: false,
    compose: (units) => `ISCC:${units.join('-')}`,
  },
  draft: {
    units: ['meta'],
    kinds: ['meta'],
    required: ['meta'],
    embedsDescription: false,
    compose: (units) => units.join('-'),
  },
};
