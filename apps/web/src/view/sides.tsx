/** Two files beside each other, with what differs marked on them. */
import type { Difference } from '@iscc-kit/look';
import { passagesOfChanges, type Words } from '../changed-words.ts';
import type { ReadItem } from '../page-state.ts';
import { capitalised, sizeInWords, timeInWords } from '../wording.ts';
import type { Preview } from '../work/messages.ts';
import { PreviewOf, MarkedThumbnail } from './preview.tsx';
import { marksOf } from '../marks.ts';

type Side = 'a' | 'b';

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
      <MarkedThumbnail
        image={thumbnail}
        label={`Preview of ${item.path}`}
        marks={marksOf(differences)[side]}
      />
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
