/** A work or its use, with the shared region, words or time marked. */
import type { Quote, Side } from './data.ts';

/** Of a longer passage, the start and the end are shown. */
const LONGEST_QUOTE = 400;

function Picture({ thumbnail, regions, name }: Side) {
  const { url, width, height } = thumbnail!;
  return (
    <svg class="picture" viewBox={`0 0 ${width} ${height}`} role="img" aria-label={name}>
      <g transform={`scale(${width} ${height})`}>
        <path class="behind" d="M.004 .004H.996V.996H.004Z" />
        <image href={url} width={1} height={1} preserveAspectRatio="none" />
        {regions.flatMap((region) =>
          ['halo', 'changed'].map((kind) => <rect {...region} class={kind} />),
        )}
      </g>
    </svg>
  );
}

function Words({ before, words, after }: Quote) {
  const all = Array.from(words);
  const ends = [all.slice(0, LONGEST_QUOTE / 2), all.slice(-LONGEST_QUOTE / 2)];
  return (
    <blockquote dir="auto">
      {before && `…${before}`}
      <mark>
        {all.length > LONGEST_QUOTE ? ends.map((end) => end.join('')).join(' […] ') : words}
      </mark>
      {after && `${after}…`}
    </blockquote>
  );
}

function Times({ times, seconds = 0 }: Side) {
  const length = times.reduce((last, { offset, size }) => Math.max(last, offset + size), seconds);
  return (
    <svg class="times" viewBox={`0 0 ${length} 1`} preserveAspectRatio="none" aria-hidden="true">
      {times.map(({ offset, size }) => (
        <rect x={offset} width={Math.max(size, length / 200)} height={1} />
      ))}
    </svg>
  );
}

export function SideView({ label, side, places }: { label: string; side: Side; places: string[] }) {
  const { name, thumbnail, quotes, text, times } = side;
  return (
    <figure>
      <figcaption>
        <b>{label}</b> <code>{name}</code>
      </figcaption>
      {thumbnail && !quotes && <Picture {...side} />}
      {text && !thumbnail && <blockquote dir="auto">{text}…</blockquote>}
      {quotes?.map((quote) => (
        <Words {...quote} />
      ))}
      {times.length > 0 && <Times {...side} />}
      {places.length > 0 && <p class="hint">{places.join(', ')}</p>}
    </figure>
  );
}
