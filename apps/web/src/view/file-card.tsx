import type { Item, Shelf } from '../shelf.ts';
import { sizeInWords } from '../wording.ts';
import { Result } from './result.tsx';

/** One button serves to cancel and to try again, so that it keeps the focus. */
function Unfinished({ shelf, item }: { shelf: Shelf; item: Item }) {
  const { status } = item;
  const isBusy = status.is === 'waiting' || status.is === 'working';
  const percent = status.is === 'working' ? status.percent : 0;
  return (
    <div class="row">
      {isBusy && (
        <div class="progress">
          <progress max={100} value={percent} aria-label={`Reading ${item.file.name}`} />
          <span>{status.is === 'waiting' ? 'Waiting' : `${percent} %`}</span>
        </div>
      )}
      {status.is === 'cancelled' && <p class="notice">Cancelled. No code was made.</p>}
      {status.is === 'failed' && (
        <p class="notice error">
          <strong>This file could not be read.</strong> If it is a folder, add the files in it.{' '}
          {status.reason}
        </p>
      )}
      <button
        key="act"
        type="button"
        onClick={() => (isBusy ? shelf.cancel(item) : shelf.start(item))}
      >
        {isBusy ? 'Cancel' : 'Try again'}
      </button>
    </div>
  );
}

export function FileCard(props: { shelf: Shelf; item: Item; onRemove: () => void }) {
  const { shelf, item, onRemove } = props;
  const { file, status } = item;
  return (
    <article class="card file" aria-labelledby={`name-${item.id}`} data-status={status.is}>
      <div class="heading">
        <h3 id={`name-${item.id}`}>{file.name}</h3>
        <span class="hint">{sizeInWords(file.size)}</span>
        <button type="button" class="quiet" aria-label={`Remove ${file.name}`} onClick={onRemove}>
          Remove
        </button>
      </div>
      {status.is === 'done' ? (
        <Result shelf={shelf} item={item} status={status} />
      ) : (
        <Unfinished shelf={shelf} item={item} />
      )}
    </article>
  );
}
