import type { Edition } from '@iscc-kit/codec';
import type { Mode, UnitFields, Warning } from '@iscc-kit/registry';

/** The standard's metadata for a file, plus `edition`, `extractor` and `warnings`. */
export interface IsccRecord extends UnitFields {
  '@context': string;
  $schema: string;
  '@type': 'TextDigitalDocument' | 'ImageObject' | 'AudioObject' | 'VideoObject' | 'CreativeWork';
  edition: Edition;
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
  /** The plugin that read the file. Its revision rises whenever some file's result changes. */
  extractor?: { name: string; revision: number };
  /** Absent when there are none. */
  warnings?: Warning[];
}

const TYPES = {
  text: 'TextDigitalDocument',
  image: 'ImageObject',
  audio: 'AudioObject',
  video: 'VideoObject',
  mixed: 'CreativeWork',
} as const;

type Fields = Omit<IsccRecord, '@context' | '$schema' | '@type'>;

export function createRecord({ warnings, ...fields }: Fields): IsccRecord {
  const present = Object.entries(fields).filter(([, value]) => value !== undefined);
  return {
    '@context': 'http://purl.org/iscc/context/0.8.0.jsonld',
    $schema: 'http://purl.org/iscc/schema/0.8.0.json',
    '@type': fields.mode ? TYPES[fields.mode] : 'CreativeWork',
    ...(Object.fromEntries(present) as unknown as Fields),
    ...(warnings?.length && { warnings }),
  };
}
