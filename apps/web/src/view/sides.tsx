/** Two files beside each other, with what differs marked on them. */
import type { Difference, Region } from '@iscc-kit/look';
import { passagesOfChanges, type Words } from '../changed-words.ts';
import type { ReadItem } from '../shelf.ts';
import { capitalised, sizeInWords, timeInWords } from '../wording.ts';
import type { Preview } from '../work/messages.ts';
import { Picture, PreviewOf } from './preview.tsx';

type Side = 'a' | 'b';

const MOVES: readonly Difference['type'][] = ['mirrored', 'turned', 'cropped', 'extended'];
/** A mark stands this share of the picture away from its region, so that it hides none of it. */
const MARGIN = 0.008;

function regionsOn(side: Side, differences: readonly Difference[]) {
  // A changed region is one of `b`. It has the same place in `a` only if nothing has moved.
  const hasPlaces = side === 'b' || !differences.some(({ type }) => MOVES.includes(type));
  return differences.flatMap((one) => {
    if (one.type === 'region') return hasPlaces ? { kind: 'changed', region: one.region } : [];
    const isFrame =
      (one.type === 'cropped' && side === 'a') || (one.type === 'extended' && side === 'b');
    return isFrame ? { kind: 'common', region: one.region } : [];
  });
}

function boxAround({ x, y, width, height }: Region) {
  const [left, top] = [Math.max(0, x - MARGIN), Math.max(0, y - MARGIN)];
  const [right, bottom] = [Math.min(1, x + width + MARGIN), Math.min(1, y + height + MARGIN)];
  const percent = (share: number) => `${100 * share}%`;
  return {
    left: percent(left),
    top: percent(top),
    width: percent(right - left),
    height: percent(bottom - top),
  };
}

interface SideProps {
  side: Side;
  item: ReadItem;
  preview: Preview;
  differences: readonly Difference[];
}

/** A recording's length as a bar, to the scale of the longer one. The look places stretches in `b`. */
function Timeline({
  side,
  item,
  differences,
  longest,
}: Omit<SideProps, 'preview'> & { longest: number }) {
  const seconds = item.status.record.duration || 1;
  const stretches = differences.filter((one) => one.type === 'stretch');
  const share = (time: number) => `${Math.min(100, (100 * time) / seconds)}%`;
  return (
    <div class="timeline" style={{ width: `${(100 * seconds) / longest}%` }}>
      {side === 'b' &&
        stretches.map(({ start, end }) => (
          <span class="changed" style={{ left: share(start), width: share(end - start) }} />
        ))}
    </div>
  );
}

function Shown({ side, item, preview, differences }: SideProps) {
  const { thumbnail, excerpt } = preview;
  const { mode } = item.status.record;
  // The changed words below stand for a text.
  const isQuoted = differences.some(({ type }) => type === 'words');
  if (!thumbnail && (isQuoted || mode === 'audio')) return null;
  if (!thumbnail) return <PreviewOf preview={{ excerpt }} name={item.path} />;
  return (
    <div class={mode === 'image' || mode === 'video' ? 'canvas' : 'canvas cover'}>
      <div>
        <Picture image={thumbnail} alt={`Preview of ${item.path}`} />
        {regionsOn(side, differences).map(({ kind, region }) => (
          <span class={`region ${kind}`} style={boxAround(region)} />
        ))}
      </div>
    </div>
  );
}

function factsOf({ file, status: { record } }: ReadItem): string {
  const { width, height, duration } = record;
  const facts = [
    width && `${width} × ${height}`,
    duration && timeInWords(duration),
    sizeInWords(file.size),
  ];
  return facts.filter(Boolean).join(' · ');
}

function ChangedPassage({ side, changes }: { side: Side; changes: readonly Words[] }) {
  const Mark = side === 'a' ? 'del' : 'ins';
  return (
    <p dir="auto">
      {changes[0]!.before}
      {changes.map(({ [side]: words, after }) => (
        <>
          {' '}
          {words ? <Mark>{words}</Mark> : <span class="gap" role="img" aria-label="nothing" />}
          {/^[,;]/.test(after) ? after : ` ${after}`}
        </>
      ))}
    </p>
  );
}

export function Sides(props: {
  pair: readonly [ReadItem, ReadItem];
  previews: readonly [Preview, Preview];
  differences: readonly Difference[];
}) {
  const { pair, previews, differences } = props;
  const changes = passagesOfChanges(differences);
  const others = differences.filter(({ type }) => type !== 'words');
  const longest = Math.max(1, ...pair.map(({ status }) => status.record.duration ?? 0));
  const arePictures = pair.every(({ status }) => status.record.mode === 'image');
  return (
    <>
      <div class={arePictures ? 'sides pictures' : 'sides'}>
        {pair.map((item, at) => {
          const own = { side: at === 0 ? 'a' : 'b', item, differences } as const;
          return (
            <figure>
              <figcaption>
                <strong>{item.path}</strong> <span class="hint">{factsOf(item)}</span>
              </figcaption>
              <div>
                <Shown {...own} preview={previews[at]!} />
                {item.status.record.duration !== undefined && (
                  <Timeline {...own} longest={longest} />
                )}
              </div>
            </figure>
          );
        })}
      </div>
      {changes.length > 0 && (
        <ol class="changes" aria-label="Changed words">
          {changes.map((passage) => (
            <li>
              <ChangedPassage side="a" changes={passage} />
              <ChangedPassage side="b" changes={passage} />
            </li>
          ))}
        </ol>
      )}
      {others.length > 0 && (
        <div class="differences">
          <span class="hint">
            {changes.length > 0 ? 'Also:' : 'The second file against the first:'}
          </span>
          <ul>
            {[...new Set(others.map(({ summary }) => summary))].map((summary) => (
              <li>{capitalised(summary)}</li>
            ))}
          </ul>
        </div>
      )}
    </>
  );
}
