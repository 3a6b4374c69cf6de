import { useMemo, useState } from 'preact/hooks';
import { sharedPassages } from '../shared-passages.ts';
import type { Reading } from '../work/messages.ts';

const FIRST_SHOWN = 3;
const MORE_SHOWN = 20;

/** A passage, with the words that its partner lacks marked. */
function Quote({ text, partner, source }: { text: string; partner: string; source?: string }) {
  const known = new Set(partner.split(/\s+/));
  const isNew = (word: string) => word.trim() && !known.has(word);
  return (
    <blockquote dir="auto">
      {source && <cite>{source}</cite>}
      {text.split(/(\s+)/).map((word) => (isNew(word) ? <mark>{word}</mark> : word))}
    </blockquote>
  );
}

export function Passages({ a, b }: { a: Reading; b: Reading }) {
  const shared = useMemo(() => sharedPassages(a.passages ?? [], b.passages ?? []), [a, b]);
  const [shown, setShown] = useState(FIRST_SHOWN);
  return (
    <div class="passages">
      <h3>Shared passages</h3>
      <p class="hint">
        {shared.length === 0
          ? 'These texts have no passage in common.'
          : `Passages of the first text found in the second: ${shared.length} of ${a.passages?.length}.`}
        {(a.isCut || b.isCut) && ' Only the first million characters of each text were searched.'}
      </p>
      <ol>
        {shared.slice(0, shown).map((pair) => {
          const isSame = pair.a === pair.b;
          return (
            <li>
              <span class="tag">{isSame ? 'Word for word' : 'With changes'}</span>
              <div class="quotes">
                <Quote text={pair.a} partner={pair.b} source={isSame ? '' : a.record.filename} />
                {!isSame && <Quote text={pair.b} partner={pair.a} source={b.record.filename} />}
              </div>
            </li>
          );
        })}
      </ol>
      {shared.length > shown && (
        <button type="button" onClick={() => setShown(shown + MORE_SHOWN)}>
          Show more passages
        </button>
      )}
    </div>
  );
}
