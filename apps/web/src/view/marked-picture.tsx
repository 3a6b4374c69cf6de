import type { Region } from '@iscc-kit/look';
import { moved, type Mark, type Thumbnail } from '../marks.ts';

const WHOLE: Region = { x: 0, y: 0, width: 1, height: 1 };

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
  const image = <image href={thumbnail.url} width={1} height={1} preserveAspectRatio="none" />;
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
          {image}
          {/* The halo lets a mark stand out from any colour. */}
          {marks.flatMap((mark) =>
            ['halo', mark.kind].map((name) => <rect {...mark.region} class={name} />),
          )}
          {/* What differs is drawn again over the frames, so that they hide none of it. */}
          {marks.map(
            ({ kind, region: { x, y, width, height } }) =>
              kind === 'changed' && (
                <svg
                  x={x}
                  y={y}
                  width={width}
                  height={height}
                  viewBox={[x, y, width, height].join(' ')}
                  preserveAspectRatio="none"
                >
                  <path class="behind" d="M0 0H1V1H0Z" />
                  {image}
                </svg>
              ),
          )}
        </g>
      </g>
    </svg>
  );
}
