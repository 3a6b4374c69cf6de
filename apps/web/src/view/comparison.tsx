import { compare } from '@iscc-kit/codec';
import {
  inputOf,
  isBusy,
  isContentRead,
  isRead,
  type Item,
  type ReadItem,
  type PageState,
} from '../page-state.ts';
import { capitalised } from '../wording.ts';
import type { Finding, PageEdition } from '../work/messages.ts';
import { Passages } from './passages.tsx';
import { Pending } from './pending.tsx';
import { Sides } from './sides.tsx';
import { UnitPairs } from './unit-pairs.tsx';
import { useTask } from './use-task.ts';

type Pair = readonly [ReadItem, ReadItem];

const codesOf = ([a, b]: Pair) => compare(a.status.record.units, b.status.record.units);

function Verdict({ words, isMatch }: { words: string; isMatch?: boolean }) {
  return (
    <p class={isMatch ? 'verdict match' : 'verdict'} role="status">
      {capitalised(words)}
    </p>
  );
}

function Unread({ pair }: { pair: Pair }) {
  const unread = pair.filter(({ status }) => !isContentRead(status.reading));
  if (unread.length === 0) return null;
  return (
    <p class="notice">
      This page could not read the content of {unread.map(({ path }) => path).join(' or ')}. The
      files are not exact copies, but may still say or show the same.
    </p>
  );
}

/** There is no look at a damaged file, so only equal bytes are a verdict. */
function ByBytes({ pair }: { pair: Pair }) {
  const codes = codesOf(pair);
  const isIdentical = codes.verdict === 'identical';
  return (
    <>
      <Verdict
        words={isIdentical ? codes.meaning : 'Can’t tell if the content is the same'}
        isMatch={isIdentical}
      />
      {!isIdentical && <Unread pair={pair} />}
      <Sides
        pair={pair}
        previews={[pair[0].status.reading, pair[1].status.reading]}
        differences={[]}
      />
      <UnitPairs codes={codes} verdict={isIdentical ? 'identical' : 'unknown'} />
    </>
  );
}

function Findings({ pair, finding }: { pair: Pair; finding: Finding }) {
  const { differences, previews, passages, pieces } = finding;
  const codes = codesOf(pair);
  const isMatch = finding.verdict === 'identical' || finding.verdict === 'same content';
  // Where the look has nothing to say the codes speak, and those follow a typed title.
  const isByLook = isMatch || differences.length > 0;
  const { verdict, meaning } = isByLook ? finding : codes;
  return (
    <>
      <Verdict words={meaning} isMatch={isMatch} />
      {!isMatch && <Unread pair={pair} />}
      <Sides pair={pair} previews={previews} differences={differences} pieces={pieces} />
      {passages && !isMatch && (
        <Passages
          passages={passages}
          names={pair.map(({ path }) => path)}
          isOpen={differences.length === 0}
        />
      )}
      <UnitPairs codes={codes} verdict={verdict} isByLook={isByLook} />
    </>
  );
}

function ByLook({ pair, edition }: { pair: Pair; edition: PageEdition }) {
  const run = useTask<'compare'>(() => ({
    task: 'compare',
    a: inputOf(pair[0]),
    b: inputOf(pair[1]),
    edition,
  }));
  if (run.is !== 'done') return <Pending run={run} doing="Looking at both files" />;
  return <Findings pair={pair} finding={run.result} />;
}

function Outcome({ a, b, edition }: { a: Item; b: Item; edition: PageEdition }) {
  if (!isRead(a) || !isRead(b)) {
    return (
      <p class="hint pending">
        {isBusy(a) || isBusy(b)
          ? 'Reading the files…'
          : 'One of the files has no code, so there is nothing to compare.'}
      </p>
    );
  }
  const canLook = !a.status.reading.damage && !b.status.reading.damage;
  return canLook ? <ByLook pair={[a, b]} edition={edition} /> : <ByBytes pair={[a, b]} />;
}

function Chooser(props: {
  label: string;
  own: Item;
  among: readonly Item[];
  onChoice: (item: Item) => void;
}) {
  const { label, own, among, onChoice } = props;
  return (
    <select
      aria-label={label}
      value={own.id}
      onChange={({ currentTarget }) => onChoice(among[currentTarget.selectedIndex]!)}
    >
      {among.map(({ id, path }) => (
        <option key={id} value={id}>
          {path}
        </option>
      ))}
    </select>
  );
}

export function Comparison({
  page,
  pair: [a, b],
  onClose,
}: {
  page: PageState;
  pair: readonly [Item, Item];
  onClose: () => void;
}) {
  const { items, edition } = page;
  return (
    <section class="card comparison" aria-labelledby="comparison">
      <div class="heading">
        <h2 id="comparison" tabIndex={-1}>
          Comparison
        </h2>
        {items.length > 2 && (
          <div class="choosers">
            <Chooser
              label="First file"
              own={a}
              among={items}
              onChoice={(item) => page.setPair([item, item === b ? a : b])}
            />
            <span class="hint">and</span>
            <Chooser
              label="Second file"
              own={b}
              among={items}
              onChoice={(item) => page.setPair([item === a ? b : a, item])}
            />
          </div>
        )}
        <button type="button" class="quiet" onClick={onClose}>
          Close
        </button>
      </div>
      <Outcome key={`${a.id} ${b.id} ${edition}`} a={a} b={b} edition={edition} />
    </section>
  );
}
