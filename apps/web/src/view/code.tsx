/** A code and its units, as the files and the explainer both show them. */
import {
  decompose,
  describeCode,
  explain,
  parse,
  whyFeatureless,
  type Code,
} from '@iscc-kit/codec';
import { useEffect, useState } from 'preact/hooks';

export const colourOf = ({ mainType }: Pick<Code, 'mainType'>) => `is-${mainType.toLowerCase()}`;

/** The text of a code, cut where its units begin. In `iso`, a character can straddle two. */
function stretchesOf(code: Code): { text: string; unit?: Code }[] {
  const text = code.toString();
  if (code.mainType !== 'ISCC') return [{ text, unit: code }];
  let end = text.length;
  let bits = (code.header.length + code.body.length) * 8;
  const stretches = code.units.toReversed().map((unit) => {
    bits -= unit.bits;
    const start =
      code.edition === 'iso'
        ? 'ISCC:'.length + Math.round(bits / 5)
        : Math.max(0, text.lastIndexOf(unit.toString(), end));
    const stretch = { text: text.slice(start, end), unit };
    end = start;
    return stretch;
  });
  return [{ text: text.slice(0, end) }, ...stretches.toReversed()];
}

function CopyButton({ text }: { text: string }) {
  const [outcome, setOutcome] = useState<string>();
  useEffect(() => {
    const timer = setTimeout(() => setOutcome(undefined), 2500);
    return () => clearTimeout(timer);
  }, [outcome]);
  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome('Copied');
    } catch {
      setOutcome('Select it to copy');
    }
  }
  return (
    <button type="button" class="solid" aria-live="polite" onClick={() => void copy()}>
      {outcome ?? 'Copy'}
    </button>
  );
}

export function CodeLine({ code }: { code: string }) {
  return (
    <div class="code-line">
      <code class="iscc">
        {stretchesOf(parse(code)).map(({ text, unit }) => (
          <span class={unit && `stretch ${colourOf(unit)}`}>{text}</span>
        ))}
      </code>
      <CopyButton text={code} />
    </div>
  );
}

const bitAt = (body: Uint8Array, at: number) => (body[at >> 3]! >> (7 - (at & 7))) & 1;

/** A square of bits, row by row: ones are strong, zeros faint, and those that differ are crosses. */
export function BitGrid(props: { unit: Code; bits: number; differing?: number[]; label?: string }) {
  const { unit, bits, differing = [], label } = props;
  const columns = bits > 64 ? 16 : 8;
  const paths = { zero: '', one: '', differs: '' };
  for (let at = 0; at < bits; at++) {
    const corner = `M${(at % columns) * 10} ${Math.floor(at / columns) * 10}`;
    if (differing.includes(at)) paths.differs += `${corner}m2 2l6 6m0-6l-6 6`;
    else paths[bitAt(unit.body, at) ? 'one' : 'zero'] += `${corner}m.7 .7h8.6v8.6h-8.6z`;
  }
  return (
    <svg
      class="bits"
      viewBox={`0 0 ${columns * 10} ${Math.ceil(bits / columns) * 10}`}
      role="img"
      aria-label={label}
      aria-hidden={!label}
    >
      {Object.entries(paths).map(([kind, path]) => (
        <path class={kind} d={path} />
      ))}
    </svg>
  );
}

export function Units({ codes, explained }: { codes: readonly string[]; explained?: boolean }) {
  const units = codes.flatMap((code) => decompose(code)).map((unit) => parse(unit));
  return (
    <ul class="units">
      {units.map((unit) => {
        const { name } = describeCode(unit);
        return (
          <li class={colourOf(unit)}>
            <BitGrid unit={unit} bits={Math.min(64, unit.bits)} />
            <div>
              <p>
                <strong>{name}</strong> {explained && whyFeatureless(unit)}
              </p>
              <code class="unit">{unit.toString()}</code>
              {explained && <code>{explain(unit)}</code>}
            </div>
          </li>
        );
      })}
    </ul>
  );
}
