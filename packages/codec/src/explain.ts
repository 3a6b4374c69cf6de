import { hex } from '@scure/base';
import type { Code, MainType, SubType } from './code.ts';
import { counterOf, timestampOf } from './iso/id.ts';
import { parse } from './parse.ts';

function explainIso({ mainType, subType, version, bits, body, units }: Code): unknown[] {
  const size = mainType === 'ISCC' ? units.map((unit) => unit.mainType[0]).join('') : bits;
  const front = [mainType, subType, `V${version}`, size];
  if (mainType !== 'ID') return [...front, hex.encode(body)];
  if (version === 1) return [...front, ...Object.values(timestampOf(body))];
  return [...front, hex.encode(body.subarray(0, 8)), counterOf(body) ?? []].flat();
}

function explainComponent({ mainType, subType, partial, bits, body }: Code): string {
  return [mainType, subType, ...(partial ? ['PARTIAL'] : []), bits, hex.encode(body)].join('-');
}

/**
 * The readable form, such as `CONTENT-TEXT-V0-64-250db96e0d4a17a0`. The older editions define none:
 * theirs has no Version, and spaces between the components.
 */
export function explain(code: string | Code): string {
  const parsed = parse(code);
  if (parsed.edition === 'iso') return explainIso(parsed).join('-');
  return parsed.units.map(explainComponent).join(' ');
}

type Description = [name: string, purpose: string];

const CONTENTS: Partial<Record<SubType, Description>> = {
  TEXT: ['Text-Code', 'Matches the same text in any format, also after small edits.'],
  IMAGE: ['Image-Code', 'Matches the same picture in any format or size.'],
  AUDIO: ['Audio-Code', 'Matches the same recording in any format or quality.'],
  VIDEO: ['Video-Code', 'Matches the same footage in any format or size.'],
  MIXED: ['Mixed-Code', 'Matches collections that hold mostly the same works.'],
};

const TYPES: Record<MainType, Description> = {
  META: ['Meta-Code', 'Matches works with the same or a similar title.'],
  SEMANTIC: ['Semantic-Code', 'Matches works with a similar meaning.'],
  CONTENT: ['Content-Code', 'Matches the same content in any format.'],
  DATA: ['Data-Code', 'Matches files that share most of their bytes.'],
  INSTANCE: ['Instance-Code', 'Matches only an exact copy of the file.'],
  ISCC: ['ISCC-CODE', 'Holds several units of one file.'],
  ID: ['ISCC-ID', 'Names a declaration in a registry.'],
  FLAKE: ['Flake-Code', 'Is unique by its time and by chance, and says nothing about content.'],
};

/** What a code is called, and one plain sentence on what it is for. */
export function describeCode(code: string | Code): { name: string; purpose: string } {
  const { mainType, subType } = parse(code);
  const [name, purpose] = (mainType === 'CONTENT' && CONTENTS[subType]) || TYPES[mainType];
  return { name, purpose };
}
