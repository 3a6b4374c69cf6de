import { useState } from 'preact/hooks';
import { isContentRead, type Item, type PageState } from '../page-state.ts';
import { sizeInWords } from '../wording.ts';
import { Stamp } from './preview.tsx';
import { Result } from './result.tsx';
import { ActButton } from './act-button.tsx';

const DOING = { bytes: '', download: 'Loading the decoder: ', decode: 'Decoding: ', look: '' };
const STATES = {
  waiting: 'Waiting',
  working: 'Reading…',
  cancelled: 'Cancelled',
  failed: 'Could not be read',
};

function Unfinished({ page, item }: { page: PageState; item: Item }) {
  const { status } = item;
  const isBusy = status.is === 'waiting' || status.is === 'working';
  const percent = status.is === 'working' ? status.percent : 0;
  return (
    <div class="row">
      {isBusy && (
        <div class="progress">
          <progress max={100} value={percent} aria-label={`Reading ${item.path}`} />
          <span>{status.is === 'working' ? `${DOING[status.phase]}${percent} %` : 'Waiting'}</span>
        </div>
      )}
      {status.is === 'cancelled' && <p class="notice">Cancelled. No code was made.</p>}
      {status.is === 'failed' && (
        <p class="notice error">
          <strong>This file could not be read.</strong> {status.reason}
        </p>
      )}
      <ActButton
        key="act"
        label={isBusy ? 'Cancel' : 'Try again'}
        onAct={() => (isBusy ? page.cancel(item) : page.start(item))}
      />
    </div>
  );
}

/** What a closed card says of its file. */
function Brief({ item: { status } }: { item: Item }) {
  if (status.is !== 'done')
    return <span class={status.is === 'failed' ? 'hint wrong' : 'hint'}>{STATES[status.is]}</span>;
  if (status.reading.damage) return <span class="hint wrong">Content not read</span>;
  return isContentRead(status.reading) ? null : <span class="hint">Bytes only</span>;
}

interface Props {
  page: PageState;
  item: Item;
  /** Among many files a card is one line, until the visitor opens it. */
  isAmongMany: boolean;
  onRemove: () => void;
}

export function FileCard({ page, item, isAmongMany, onRemove }: Props) {
  const { file, path, status } = item;
  const [isOpened, setOpened] = useState(false);
  const isOpen = isOpened || !isAmongMany;
  return (
    <article
      class={isOpen ? 'card file' : 'card file closed'}
      aria-labelledby={`name-${item.id}`}
      data-status={status.is}
    >
      <div class="heading">
        {!isOpen && <Stamp item={item} />}
        <h3 id={`name-${item.id}`}>{path}</h3>
        <span class="hint">{sizeInWords(file.size)}</span>
        {!isOpen && <Brief item={item} />}
        <div class="actions">
          {isAmongMany && (
            <button
              type="button"
              class="quiet"
              aria-expanded={isOpen}
              aria-label={`Details of ${path}`}
              onClick={() => setOpened(!isOpen)}
            >
              Details
            </button>
          )}
          <button type="button" class="quiet" aria-label={`Remove ${path}`} onClick={onRemove}>
            Remove
          </button>
        </div>
      </div>
      {isOpen && status.is === 'done' && <Result page={page} item={item} status={status} />}
      {isOpen && status.is !== 'done' && <Unfinished page={page} item={item} />}
    </article>
  );
}
