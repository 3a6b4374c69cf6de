/** One section, a page at a time. */
import { useRef, useState } from 'preact/hooks';
import { Group } from './group.tsx';
import { Path } from './parts.tsx';
import type { Section } from './sections.ts';
import type { Ticking } from './decisions.ts';

const PAGE_SIZE = 20;

/** `page` counts from 0. */
function Pager({
  page,
  pages,
  onTurn,
}: {
  page: number;
  pages: number;
  onTurn: (page: number) => void;
}) {
  const turnTo = (text: string) =>
    onTurn(Math.max(1, Math.min(pages, Math.round(Number(text)))) - 1);
  return (
    <nav class="controls pager" aria-label="Pages">
      <button type="button" disabled={page === 0} onClick={() => onTurn(page - 1)}>
        Previous
      </button>
      <label>
        Page{' '}
        <input
          type="number"
          min={1}
          max={pages}
          value={page + 1}
          onChange={(event) => turnTo(event.currentTarget.value)}
        />{' '}
        of {pages}
      </label>
      <button type="button" disabled={page === pages - 1} onClick={() => onTurn(page + 1)}>
        Next
      </button>
    </nav>
  );
}

export function Listing({
  section,
  isFiltered,
  ...ticking
}: Ticking & { section: Section; isFiltered: boolean }) {
  const { title, meaning, entries, isLeftOut } = section;
  const [page, setPage] = useState(0);
  const list = useRef<HTMLElement>(null);
  const pages = Math.ceil(entries.length / PAGE_SIZE);
  const none = isFiltered ? 'Nothing in this section matches the filter.' : 'There are none.';
  function turn(next: number) {
    setPage(next);
    list.current!.focus({ preventScroll: true });
    list.current!.scrollIntoView();
  }
  return (
    <section ref={list} tabIndex={-1}>
      <h2>{title}</h2>
      <p class="soft">
        {isLeftOut ? 'These were not looked for.' : entries.length > 0 ? meaning : none}
      </p>
      {entries.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE).map(({ text, group, notice }) =>
        group ? (
          <Group key={text} group={group} {...ticking} />
        ) : (
          <article class="failure">
            <Path name={notice!.name} />
            <p class="soft">{notice!.message}</p>
          </article>
        ),
      )}
      {pages > 1 && <Pager page={page} pages={pages} onTurn={turn} />}
    </section>
  );
}
