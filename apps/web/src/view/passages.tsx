import { useState } from 'preact/hooks';
import type { SharedPassages } from '../work/messages.ts';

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

export function Passages({
  passages,
  names,
  isOpen,
}: {
  passages: SharedPassages;
  names: readonly string[];
  isOpen: boolean;
}) {
  const { shared, total, isCut } = passages;
  const [shown, setShown] = useState(FIRST_SHOWN);
  return (
    <details class="passages" open={isOpen}>
      <summary>Shared passages</summary>
      <p class="hint">
        {shared.length === 0
          ? 'These texts have no passage in common.'
          : `Passages of the first text found in the second: ${shared.length} of ${total}.`}
        {isCut && ' Only the first million characters of each text were searched.'}
      </p>
      <ol>
        {shared.slice(0, shown).map((pair) => {
          const isSame = pair.a === pair.b;
          return (
            <li>
              <span class="tag">{isSame ? 'Word for word' : 'With changes'}</span>
              <div class="quotes">
                <Quote text={pair.a} partner={pair.b} source={isSame ? '' : names[0]} />
                {!isSame && <Quote text={pair.b} partner={pair.a} source={names[1]} />}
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
    </details>
  );
}
