/** What `v1` and `draft` share: components of 13 characters, alone or in a row. */
import { concatBytes, createCode, UNIT_ORDER, type Code } from './code.ts';
import { cutOff, invalidCode, splitAtHyphens, withContext, type Span } from './fault.ts';

export const COMPONENT_LENGTH = 13;

export function readComponents(span: Span, readComponent: (text: string) => Code): Code[] {
  const places = splitAtHyphens(span).flatMap(({ text, start }) =>
    Array.from(text, (_, index) => start + index + 1),
  );
  const text = span.text.replaceAll('-', '');
  if (text.length % COMPONENT_LENGTH !== 0 || text.length === 0) {
    const count = `it has ${text.length} characters, and each component has 13`;
    // One character over is likelier a slip than all that is left of a component.
    throw text.length % COMPONENT_LENGTH > 1
      ? cutOff(`it seems cut off: ${count}`)
      : invalidCode(count);
  }
  const components: Code[] = [];
  for (let at = 0; at < text.length; at += COMPONENT_LENGTH) {
    const context = `in the component at position ${places[at]}`;
    const next = withContext(context, () => readComponent(text.slice(at, at + COMPONENT_LENGTH)));
    const last = components.at(-1);
    if (last && UNIT_ORDER.indexOf(next.mainType) <= UNIT_ORDER.indexOf(last.mainType)) {
      throw invalidCode(
        `${next.mainType} at position ${places[at]} follows ${last.mainType}, ` +
          'and the order is META, CONTENT, DATA, INSTANCE, each at most once',
      );
    }
    components.push(next);
  }
  return components;
}

export function joinComponents(edition: 'v1' | 'draft', prefix: string, units: readonly Code[]) {
  const content = units.find((unit) => unit.mainType === 'CONTENT');
  return createCode(prefix + units.join('-'), {
    edition,
    mainType: 'ISCC',
    subType: content?.subType ?? 'NONE',
    partial: content?.partial ?? false,
    header: new Uint8Array(),
    body: concatBytes(units.map((unit) => unit.body)),
    units,
  });
}
