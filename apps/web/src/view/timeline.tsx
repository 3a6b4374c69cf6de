import type { Difference } from '@iscc-kit/look';
import type { ReadItem } from '../page-state.ts';
import { timeInWords } from '../wording.ts';
import type { Finding } from '../work/messages.ts';

interface Props {
  side: 'a' | 'b';
  item: ReadItem;
  /** The look places its stretches in `b`. */
  differences: readonly Difference[];
  pieces: Finding['pieces'];
  longest: number;
}

/** A recording's length as a bar, to the scale of the longer one, with what differs or else what the other has too. */
export function Timeline({ side, item, differences, pieces = [], longest }: Props) {
  const seconds = item.status.record.duration || 1;
  const share = (time: number) => `${Math.min(100, (100 * time) / seconds)}%`;
  const stretches = side === 'b' ? differences.filter((one) => one.type === 'stretch') : [];
  const excerpts = pieces
    .map((piece) => (side === 'a' ? piece : piece.query))
    .filter((place) => 'offset' in place);
  return (
    <div class="timeline" style={{ width: `${(100 * seconds) / longest}%` }}>
      {stretches.map(({ start, end }) => (
        <span class="changed" style={{ left: share(start), width: share(end - start) }} />
      ))}
      {excerpts.map(({ offset, size }) => (
        <span
          class="shared"
          role="img"
          aria-label={`In both: ${timeInWords(offset)} to ${timeInWords(offset + size)}`}
          style={{ left: share(offset), width: share(size) }}
        />
      ))}
    </div>
  );
}
