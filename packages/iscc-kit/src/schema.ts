/** What the schema of an `iso` record demands of the values that come from a file. */
import type { EmbeddedMetadata, UnitFields } from '@iscc-kit/registry';

export const SCHEMA = 'http://purl.org/iscc/schema/0.8.0.json';

const CHARACTER = String.raw`(?:[\w\-.~!$&'()*+,;=:@/?]|%[\da-f]{2})`;
/** By RFC 3986, without addresses in brackets. */
const URI = new RegExp(String.raw`^[a-z][a-z\d+.-]*:${CHARACTER}+(?:#${CHARACTER}*)?$`, 'i');

type Misfits = Pick<EmbeddedMetadata, 'license' | 'acquire' | 'fps'>;

/** The values that the schema forbids in their own field. */
export function misfitsIn({ license, acquire, fps }: Misfits): Misfits {
  return {
    ...(license !== undefined && !URI.test(license) && { license }),
    ...(acquire !== undefined && !URI.test(acquire) && { acquire }),
    ...(fps !== undefined && fps < 1 && { fps }),
  };
}

/** These make the Meta-Code, so they stay where they are. A record in which they are too long names no schema. */
export const hasFittingTitle = ({ description = '', meta = '' }: UnitFields) =>
  description.length <= 4096 && meta.length <= 16_384;
