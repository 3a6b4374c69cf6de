/** Two files beside each other, with what differs marked on them. */
import type { Difference } from '@iscc-kit/look';
import { passagesOfChanges } from '../changed-words.ts';
import type { ReadItem } from '../page-state.ts';
import { capitalised, sizeInWords, timeInWords } from '../wording.ts';
import type { Finding, Preview } from '../work/messages.ts';
import { PreviewOf, MarkedThumbnail } from './preview.tsx';
import { marksOf } from '../marks.ts';
import { Changes } from './changes.tsx';
import { Zoom } from './zoom.tsx';
import { Timeline } from './timeline.tsx';

type Side = 'a' | 'b';

interface SideProps {
  side: Side;
  item: ReadItem;
  preview: Preview;
  differences: readonly Difference[];
}

function Shown({ side, item, preview, differences }: SideProps) {
  const { thumbnail, excerpt } = preview;
  const { mode } = item.status.record;
  // The changed words below stand for a text.
  const isQuoted = differences.some(({ type }) => type === 'words');
  if (!thumbnail && (isQuoted || mode === 'audio')) return null;
  if (!thumbnail) return <PreviewOf preview={{ excerpt }} name={item.path} />;
  return (
    <div
      class={mode === 'image' || mode === 'video' ? 'canvas lens' : 'canvas cover lens'}
      tabIndex={0}
    >
      <div>
        <MarkedThumbnail
          image={thumbnail}
          label={`Preview of ${item.path}`}
          marks={marksOf(differences)[side]}
        />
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

export function Sides(props: {
  pair: readonly [ReadItem, ReadItem];
  previews: readonly [Preview, Preview];
  differences: readonly Difference[];
  pieces?: Finding['pieces'];
}) {
  const { pair, previews, differences, pieces } = props;
  const changes = passagesOfChanges(differences);
  const others = differences.filter(({ type }) => type !== 'words');
  const longest = Math.max(1, ...pair.map(({ status }) => status.record.duration ?? 0));
  const arePictures = pair.every(({ status }) => status.record.mode === 'image');
  const sides = (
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
                <Timeline {...own} pieces={pieces} longest={longest} />
              )}
            </div>
          </figure>
        );
      })}
    </div>
  );
  return (
    <>
      {arePictures ? <Zoom>{sides}</Zoom> : sides}
      {changes.length > 0 && <Changes passages={changes} />}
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
