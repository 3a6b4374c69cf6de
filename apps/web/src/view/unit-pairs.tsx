/** What the codes of two files say, unit by unit. */
import {
  describeCode,
  parse,
  type Comparison,
  type UnitComparison,
  type Verdict,
} from '@iscc-kit/codec';
import { captionOf, decidingUnit, isMissedByCodes } from '../evidence.ts';
import { BitGrid, colourOf } from './code.tsx';

function UnitPair({ pair, decides }: { pair: UnitComparison; decides: boolean }) {
  const { distance, differing, bits, likeness } = pair;
  const count = distance === undefined ? undefined : `${distance} of ${bits} bits differ`;
  return (
    <li class={decides ? `${colourOf(pair)} decides` : colourOf(pair)}>
      {differing || likeness === 'equal' ? (
        <BitGrid unit={parse(pair.a)} bits={bits} differing={differing} label={count} />
      ) : (
        <span class="bits checksum" aria-hidden="true">
          #
        </span>
      )}
      <div>
        {decides && <span class="tag">Decides</span>}
        <strong>{describeCode(pair.a).name}</strong>
        <span class="caption">{captionOf(pair)}</span>
        <span class="hint">{count}</span>
      </div>
    </li>
  );
}

export function UnitPairs({
  codes: { units, unpaired },
  verdict,
  isByLook,
}: {
  codes: Comparison;
  verdict: Verdict;
  isByLook?: boolean;
}) {
  const deciding = decidingUnit(verdict, units);
  const others = units.filter((pair) => pair !== deciding);
  const alone = [...unpaired.a, ...unpaired.b].map((unit) => describeCode(unit).name);
  return (
    <div class="evidence">
      <h3>What the codes say</h3>
      <ul class="pairs">
        {deciding && <UnitPair pair={deciding} decides />}
        {others.map((pair) => (
          <UnitPair pair={pair} decides={false} />
        ))}
      </ul>
      <p class="hint">
        {!deciding &&
          isByLook &&
          'The codes alone miss this likeness. A look at the files found it. '}
        {isMissedByCodes(verdict, units) &&
          'The codes can’t tell these apart, so a look at the files decides. '}
        A cross marks a bit that differs. Unrelated files differ in about half.
        {alone.length > 0 && ` Only one of the files has these: ${alone.join(', ')}.`}
      </p>
    </div>
  );
}
