import type { Region } from '@iscc-kit/look';
import { moved, type Mark, type Thumbnail } from '../marks.ts';

const WHOLE: Region = { x: 0, y: 0, width: 1, height: 1 };

/** The frame of a change stands this share of the picture away from it, so that it hides none of it. */
const MARGIN = 0.008;

function frameOf({ kind, region }: Mark): Region {
  if (kind === 'shared') return region;
  const { x, y, width, height } = region;
  const [left, top] = [Math.max(0, x - MARGIN), Math.max(0, y - MARGIN)];
  const [right, bottom] = [Math.min(1, x + width + MARGIN), Math.min(1, y + height + MARGIN)];
  return { x: left, y: top, width: right - left, height: bottom - top };
}

interface Props {
  thumbnail: Thumbnail;
  label: string;
  marks?: readonly Mark[];
  /** Another picture, in whose place this one is drawn. `alignment` lines this one up with it. */
  frame?: { thumbnail: Thumbnail; alignment?: DOMMatrix; extent: DOMMatrix };
}

/** What the view has to take in: the frame, and all of a picture that reaches beyond it. */
function viewBoxOf({ width, height }: Thumbnail, extent = new DOMMatrix()): string {
  const other = moved(WHOLE, extent);
  const [left, top] = [Math.min(0, other.x), Math.min(0, other.y)];
  const [right, bottom] = [Math.max(1, other.x + other.width), Math.max(1, other.y + other.height)];
  return [left * width, top * height, (right - left) * width, (bottom - top) * height].join(' ');
}

/** A picture with its differences marked. */
export function MarkedPicture({ thumbnail, label, marks = [], frame }: Props) {
  const size = frame?.thumbnail ?? thumbnail;
  const { a, b, c, d, e, f } = frame?.alignment ?? new DOMMatrix();
  return (
    <svg
      class="picture"
      width={size.width}
      height={size.height}
      viewBox={viewBoxOf(size, frame?.extent)}
      role="img"
      aria-label={label}
    >
      <g transform={`scale(${size.width} ${size.height})`}>
        <g transform={`matrix(${[a, b, c, d, e, f].join(' ')})`}>
          {/* A little smaller than the picture, so that no fringe shows. */}
          <path class="behind" d="M.004 .004H.996V.996H.004Z" />
          <image href={thumbnail.url} width={1} height={1} preserveAspectRatio="none" />
          {/* The halo lets a mark stand out from any colour. */}
          {marks.flatMap((mark) =>
            ['halo', mark.kind].map((name) => <rect {...frameOf(mark)} class={name} />),
          )}
        </g>
      </g>
    </svg>
  );
}
