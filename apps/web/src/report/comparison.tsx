/** Two pictures, side by side or flipped in one place. */
import type { Difference } from '@iscc-kit/look';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { alignmentOf, marksOf, type Thumbnail } from '../marks.ts';
import { MarkedPicture } from '../view/marked-picture.tsx';
import type { Version } from './data.ts';
import { Dialog, Differences, factsOf, Path } from './parts.tsx';
import { Zoom } from '../view/zoom.tsx';

interface Compared {
  readonly version: Version;
  readonly thumbnail: Thumbnail;
}

interface Pair {
  a: Compared;
  b: Compared;
  differences: readonly Difference[];
}

const nameOf = ({ version }: Compared) => version.files[0].name;

const Caption = ({ of }: { of: Compared }) => (
  <>
    <Path name={nameOf(of)} />
    <span class="soft">{factsOf(of.version)}</span>
  </>
);

function SideBySide(pair: Pair) {
  const marks = marksOf(pair.differences);
  return (
    <div class="pair">
      {(['a', 'b'] as const).map((side) => (
        <figure>
          <div class="lens" tabIndex={0}>
            <MarkedPicture
              thumbnail={pair[side].thumbnail}
              label={nameOf(pair[side])}
              marks={marks[side]}
            />
          </div>
          <figcaption>
            <Caption of={pair[side]} />
          </figcaption>
        </figure>
      ))}
    </div>
  );
}

/** `b` is lined up with `a`, so that only what differs moves. */
function Flip(pair: Pair) {
  const [side, setSide] = useState<'a' | 'b'>('a');
  const button = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => button.current!.focus(), []);
  const flip = () => setSide(side === 'a' ? 'b' : 'a');
  const extent = alignmentOf(pair.differences);
  const frame = {
    thumbnail: pair.a.thumbnail,
    extent,
    alignment: side === 'b' ? extent : undefined,
  };
  return (
    <div class="flip">
      <button ref={button} type="button" class="primary" onClick={flip}>
        Show the other
      </button>
      <figure>
        <div class="lens" tabIndex={0} onClick={flip}>
          <MarkedPicture
            thumbnail={pair[side].thumbnail}
            label={nameOf(pair[side])}
            marks={marksOf(pair.differences)[side]}
            frame={frame}
          />
        </div>
        <figcaption aria-live="polite">
          <Caption of={pair[side]} />
          {side === 'b' && !extent.isIdentity && <span class="chip">lined up with the other</span>}
        </figcaption>
      </figure>
    </div>
  );
}

const VIEWS = { 'Side by side': SideBySide, Flip };

export function Comparison({ onClose, ...pair }: Pair & { onClose: () => void }) {
  const [view, setView] = useState<keyof typeof VIEWS>('Side by side');
  const [isMarked, setMarked] = useState(true);
  const { differences } = pair;
  const View = VIEWS[view];
  return (
    <Dialog title="Compare" kind="comparison" onClose={onClose}>
      {() => (
        <>
          <div class="controls">
            {(Object.keys(VIEWS) as (keyof typeof VIEWS)[]).map((name) => (
              <button type="button" aria-pressed={name === view} onClick={() => setView(name)}>
                {name}
              </button>
            ))}
            {differences.some((one) => 'region' in one) && (
              <label>
                <input type="checkbox" checked={isMarked} onChange={() => setMarked(!isMarked)} />
                Mark the differences
              </label>
            )}
          </div>
          {differences.length > 0 && <Differences differences={differences} />}
          <div class={isMarked ? undefined : 'unmarked'}>
            <Zoom key={view}>
              <View {...pair} />
            </Zoom>
          </div>
        </>
      )}
    </Dialog>
  );
}
