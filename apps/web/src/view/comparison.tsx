import { compare, describeCode, parse, type UnitComparison } from '@iscc-kit/codec';
import { useState } from 'preact/hooks';
import type { Item } from '../shelf.ts';
import { capitalised } from '../wording.ts';
import { BitGrid, colourOf } from './code.tsx';
import { Passages } from './passages.tsx';

function UnitPair({ pair }: { pair: UnitComparison }) {
  const { name } = describeCode(pair.a);
  const { distance, differing, bits, likeness } = pair;
  const finding =
    distance === undefined
      ? `${likeness === 'equal' ? 'An' : 'Not an'} exact copy`
      : `${distance} of ${bits} bits differ`;
  return (
    <li class={colourOf(pair)}>
      <strong>{name}</strong>
      {differing || likeness === 'equal' ? (
        <BitGrid unit={parse(pair.a)} bits={bits} differing={differing} label={finding} />
      ) : (
        <p class="bits unequal">
          <span aria-hidden="true">≠</span>A checksum has no near misses.
        </p>
      )}
      <b>{likeness === 'unknown' ? 'Too featureless to tell' : capitalised(likeness)}</b>
      <span class="hint">{finding}</span>
    </li>
  );
}

function Findings({ a: { status: a }, b: { status: b } }: { a: Item; b: Item }) {
  if (a.is !== 'done' || b.is !== 'done') return null;
  const { meaning, units, unpaired } = compare(a.record.units, b.record.units);
  const alone = [...unpaired.a, ...unpaired.b].map((unit) => describeCode(unit).name);
  return (
    <>
      <p class="verdict" role="status">
        {capitalised(meaning)}
      </p>
      <ul class="pairs">
        {units.map((pair) => (
          <UnitPair pair={pair} />
        ))}
      </ul>
      <p class="hint">
        A cross marks a bit that differs. Unrelated files differ in about half.
        {alone.length > 0 && ` Only one of the files has these: ${alone.join(', ')}.`}
      </p>
      {a.reading.passages && b.reading.passages && <Passages a={a.reading} b={b.reading} />}
    </>
  );
}

/** Compares the two newest of `items`, until the visitor chooses others. */
export function Comparison({ items }: { items: readonly Item[] }) {
  const [chosen, setChosen] = useState<number[]>([]);
  const a = items.find(({ id }) => id === chosen[0]) ?? items[0];
  const others = items.filter((item) => item !== a);
  const b = others.find(({ id }) => id === chosen[1]) ?? others[0];
  if (!a || !b) return null;

  const chooser = (
    label: string,
    own: Item,
    among: readonly Item[],
    pair: (id: number) => number[],
  ) => (
    <select
      aria-label={label}
      value={own.id}
      onChange={(event) => setChosen(pair(Number(event.currentTarget.value)))}
    >
      {among.map(({ id, file }) => (
        <option key={id} value={id}>
          {file.name}
        </option>
      ))}
    </select>
  );
  return (
    <section class="card comparison" aria-labelledby="comparison">
      <div class="heading">
        <h2 id="comparison">Comparison</h2>
        <div class="choosers">
          {chooser('First file', a, items, (id) => [id, id === b.id ? a.id : b.id])}
          <span class="hint">and</span>
          {chooser('Second file', b, others, (id) => [a.id, id])}
        </div>
      </div>
      <Findings key={`${a.id} ${b.id}`} a={a} b={b} />
    </section>
  );
}
