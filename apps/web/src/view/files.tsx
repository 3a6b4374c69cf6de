import type { Item, PageState } from '../page-state.ts';
import { FileCard } from './file-card.tsx';
import { usePaged } from './paged.tsx';

const MOST_FULL_CARDS = 5;

function DecoderNotice() {
  return (
    <p class="hint decoder">
      Audio and video are decoded by FFmpeg, which this site serves as WebAssembly (32 MB). It is
      free software under the GNU General Public License, version 2 or later, and comes with no
      warranty.{' '}
      <a href="./ffmpeg-licence.txt" target="_blank">
        Licence and source
      </a>
    </p>
  );
}

export function Files({
  page,
  onRemove,
  onCompare,
}: {
  page: PageState;
  onRemove: (items: readonly Item[]) => void;
  onCompare: (a: Item, b: Item) => void;
}) {
  const { items } = page;
  const [shown, more] = usePaged(items, 25, 'files');
  const isMany = items.length > MOST_FULL_CARDS;
  return (
    <section class={isMany ? 'files many' : 'files'} aria-labelledby="files">
      <div class="heading">
        <h2 id="files" tabIndex={-1}>
          Files
        </h2>
        {items.length === 2 && !page.pair && (
          <button type="button" class="quiet" onClick={() => onCompare(items[1]!, items[0]!)}>
            Compare the two
          </button>
        )}
        {items.length > 1 && (
          <button type="button" class="quiet" onClick={() => onRemove(items)}>
            Remove all
          </button>
        )}
      </div>
      {page.hasDecoder && <DecoderNotice />}
      {shown.map((item) => (
        <FileCard
          key={item.id}
          page={page}
          item={item}
          isAmongMany={isMany}
          onRemove={() => onRemove([item])}
        />
      ))}
      {more}
    </section>
  );
}
