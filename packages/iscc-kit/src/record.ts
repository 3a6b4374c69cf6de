import type { Edition } from '@iscc-kit/codec';
import type { DescriptiveFields, Mode, UnitFields, Warning } from '@iscc-kit/registry';
import { VERSION } from './generated/version.ts';

export const GENERATOR = { name: 'iscc-kit', version: VERSION };

/** The standard's metadata for a file, plus `edition`, `extractor` and `warnings`. */
export interface IsccRecord extends UnitFields, DescriptiveFields {
  '@context': string;
  /** Only in `iso`, since the schema allows no other edition's codes. */
  $schema?: string;
  '@type': 'TextDigitalDocument' | 'ImageObject' | 'AudioObject' | 'VideoObject' | 'CreativeWork';
  edition: Edition;
  /** Absent for the default. */
  profile?: 'sdk';
  /** Absent where the units can't form a composite. */
  iscc?: string;
  /** At the length asked for, in the order Meta, Content, Data, Instance. */
  units: string[];
  creator?: string;
  mode?: Mode | 'mixed';
  mediatype?: string;
  filename?: string;
  filesize?: number;
  width?: number;
  height?: number;
  /** In whole seconds. */
  duration?: number;
  fps?: number;
  /** A data URL. */
  thumbnail?: string;
  /** The name and version of this library, and of an extractor that gives its own. */
  generator?: string;
  /** The plugin that read the file. Its revision rises whenever some file's result changes. */
  extractor?: {
    name: string;
    revision: number;
    /** The program or package that decoded it, where the plugin has a choice. */
    decoder?: string;
  };
  /** Absent when there are none. */
  warnings?: Warning[];
}

/** In a Mixed-Code's record, `parts` are codes. */
export interface RecordWithParts extends Omit<IsccRecord, 'parts'> {
  /** Absent when there are none. */
  parts?: IsccRecord[];
}

const TYPES = {
  text: 'TextDigitalDocument',
  image: 'ImageObject',
  audio: 'AudioObject',
  video: 'VideoObject',
  mixed: 'CreativeWork',
} as const;

type Fields = Omit<IsccRecord, '@context' | '$schema' | '@type'>;

export function createRecord({ warnings, generator, ...fields }: Fields): IsccRecord {
  const present = Object.entries(fields).filter(([, value]) => value !== undefined);
  return {
    '@context': 'http://purl.org/iscc/context/0.8.0.jsonld',
    ...(fields.edition === 'iso' && { $schema: 'http://purl.org/iscc/schema/0.8.0.json' }),
    '@type': fields.mode ? TYPES[fields.mode] : 'CreativeWork',
    ...(Object.fromEntries(present) as unknown as Fields),
    generator: [`${GENERATOR.name} ${GENERATOR.version}`, generator].filter(Boolean).join(', '),
    ...(warnings?.length && { warnings }),
  };
}
