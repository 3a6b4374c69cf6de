import { checkOneOf } from './check.ts';
import type { Code, Edition } from './code.ts';
import { IsccError } from './error.ts';
import { MULTIBASES, writeMultiformat, type Multibase } from './iso/multiformat.ts';
import { parse } from './parse.ts';
import { toUri } from './v1/uri.ts';

export type Form = 'canonical' | 'uri' | 'compact' | 'hyphenated' | 'named' | Multibase;

type Writers = Partial<Record<Form, (code: Code) => string>>;

const COMPONENT_FORMS: Writers = {
  canonical: String,
  compact: ({ units }) => units.join(''),
  hyphenated: ({ units }) => units.join('-'),
};

function named(code: Code): string {
  if (code.mainType === 'ISCC') {
    throw new IsccError(
      'INVALID_ARGUMENT',
      'Only a single component can be written with its name.',
    );
  }
  return `${code.mainType[0]}${code.mainType.slice(1).toLowerCase()}-Code: ${code.toString()}`;
}

const WRITERS: Record<Edition, Writers> = {
  iso: {
    canonical: String,
    uri: String,
    ...Object.fromEntries(
      MULTIBASES.map((base) => [base, (code: Code) => writeMultiformat(code, base)]),
    ),
  },
  v1: { ...COMPONENT_FORMS, named, uri: (code) => toUri(code) },
  draft: COMPONENT_FORMS,
};

/** A code in one of the forms that its edition has. `parse` reads them all. */
export function format(code: string | Code, form: Form): string {
  const parsed = parse(code);
  const writers = WRITERS[parsed.edition];
  checkOneOf(`form, in edition ${parsed.edition},`, form, Object.keys(writers));
  return writers[form]!(parsed);
}
