/** The words that differ between two texts, in their context. */
import type { Words } from '../changed-words.ts';
import { usePaged } from './paged.tsx';

function ChangedPassage({ side, changes }: { side: 'a' | 'b'; changes: readonly Words[] }) {
  const Mark = side === 'a' ? 'del' : 'ins';
  return (
    <p dir="auto">
      {changes[0]!.before}
      {changes.map(({ [side]: words, after }, at) => (
        <>
          {words ? <Mark>{words}</Mark> : <span class="gap" role="img" aria-label="nothing" />}
          {after}
          {changes[at + 1]?.before.endsWith(' ') && ' '}
        </>
      ))}
    </p>
  );
}

export function Changes({ passages }: { passages: readonly (readonly Words[])[] }) {
  const [shown, more] = usePaged(passages, 20, 'changes');
  return (
    <>
      <ol class="changes" aria-label="Changed words">
        {shown.map((passage) => (
          <li>
            <ChangedPassage side="a" changes={passage} />
            <ChangedPassage side="b" changes={passage} />
          </li>
        ))}
      </ol>
      {more}
    </>
  );
}
