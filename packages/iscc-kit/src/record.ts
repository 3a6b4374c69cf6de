import type { Edition } from '@iscc-kit/codec';
import type { DescriptiveFields, Mode, UnitFields, Warning } from '@iscc-kit/registry';
import { VERSION } from './generated/version.ts';
import { hasFittingTitle, misfitsIn, SCHEMA } from './schema.ts';

export const GENERATOR = { name: 'iscc-kit', version: VERSION };
export const GENERATOR_NAME = `${GENERATOR.name} ${GENERATOR.version}`;

/** The standard's metadata for a file, plus `edition`, `extractor` and `warnings`. */
export interface IsccRecord extends UnitFields, DescriptiveFields {
  '@context': string;
  /** Only in `iso`, since the schema allows no other edition's codes. */
  $schema?: string | undefined;
  '@type': 'TextDigitalDocument' | 'ImageObject' | 'AudioObject' | 'VideoObject' | 'CreativeWork';
  edition: Edition;
  /** Absent for the default. */
  profile?: 'sdk' | undefined;
  /** Absent where the units can't form a composite. */
  iscc?: string | undefined;
  /** At the length asked for, in the order Meta, Content, Data, Instance. */
  units: string[];
  creator?: string | undefined;
  mode?: Mode | 'mixed' | undefined;
  mediatype?: string | undefined;
  filename?: string | undefined;
  filesize?: number | undefined;
  width?: number | undefined;
  height?: number | undefined;
  /** In whole seconds. */
  duration?: number | undefined;
  fps?: number | undefined;
  /** What the file states, where the schema forbids it in its own field: a licence that is no address, say. */
  stated?: { license?: string; acquire?: string; fps?: number } | undefined;
  /** A data URL. */
  thumbnail?: string | undefined;
  /** The name and version of this library, and of an extractor that gives its own. */
  generator?: string | undefined;
  /** The plugin that read the file. Its revision rises whenever some file's result changes. */
  extractor?: {
    name: string;
    revision: number;
    /** The program or package that decoded it, where the plugin has a choice. */
    decoder?: string;
  };
  /** Absent when there are none. */
  warnings?: Warning[] | undefined;
}

/** In a Mixed-Code's record, `parts` are codes. */
export interface RecordWithParts extends Omit<IsccRecord, 'parts'> {
  /** In the record of a part: its path within the file that holds it. */
  part?: string | undefined;
  /** Absent when there are none. */
  parts?: RecordWithParts[] | undefined;
}

const TYPES = {
  text: 'TextDigitalDocument',
  image: 'ImageObject',
  audio: 'AudioObject',
  video: 'VideoObject',
  mixed: 'CreativeWork',
} as const;

type Fields = Omit<IsccRecord, '@context' | '$schema' | '@type'>;

/** A plugin may give only a code and a message. */
export const withReason = (warning: Warning): Warning => ({
  ...warning,
  reason: warning.reason ?? warning.message,
});

export function createRecord({ warnings, generator, ...fields }: Fields): IsccRecord {
  const isIso = fields.edition === 'iso';
  const stated = isIso ? misfitsIn(fields) : {};
  const present = Object.entries(fields).filter(
    ([name, value]) => value !== undefined && name !== '$schema' && !(name in stated),
  );
  return {
    '@context': 'http://purl.org/iscc/context/0.8.0.jsonld',
    ...(isIso && hasFittingTitle(fields) && { $schema: SCHEMA }),
    '@type': fields.mode ? TYPES[fields.mode] : 'CreativeWork',
    ...(Object.fromEntries(present) as unknown as Fields),
    ...(Object.keys(stated).length > 0 && { stated }),
    generator: [GENERATOR_NAME, generator].filter(Boolean).join(', '),
    ...(warnings?.length && { warnings: warnings.map(withReason) }),
  };
}
