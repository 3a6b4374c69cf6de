/** The files inside an archive or a document. */
import { useLayoutEffect, useState } from 'preact/hooks';
import { inputOf, type Item, type PageState } from '../page-state.ts';
import { visitorsRecord } from '../problems.ts';
import { counted, sizeInWords } from '../wording.ts';
import type { Inside, Part } from '../work/messages.ts';
import { CodeLine } from './code.tsx';
import { usePaged } from './paged.tsx';
import { Pending } from './pending.tsx';
import { StampOf } from './preview.tsx';
import { useTask } from './use-task.ts';

interface Props {
  page: PageState;
  item: Item;
}

function Reading({ page, item }: Props) {
  const run = useTask<'parts'>(() => ({
    task: 'parts',
    input: inputOf(item),
    edition: page.edition,
  }));
  useLayoutEffect(() => {
    if (run.is === 'done') page.setInside(item, run.result);
  }, [run.is]);
  return <Pending run={run} doing="Looking inside" />;
}

function PartRow({ part, record, failure, thumbnail }: Part) {
  const notes = record && visitorsRecord(record).warnings?.map(({ message }) => message);
  return (
    <li>
      <div class="member">
        <StampOf thumbnail={thumbnail} name={part} />
        <p>
          <strong>{part}</strong>{' '}
          <span class={failure ? 'hint wrong' : 'hint'}>
            {failure ?? [sizeInWords(record?.filesize ?? 0), ...(notes ?? [])].join(' · ')}
          </span>
        </p>
      </div>
      {record?.iscc && <CodeLine code={record.iscc} />}
    </li>
  );
}

function Listed({ parts, problem }: Inside) {
  const [shown, more] = usePaged(parts, 10, 'parts');
  return (
    <>
      <h4>
        {parts.length > 0 ? `${counted(parts.length, 'part')} inside` : 'No file is inside it'}
      </h4>
      {problem && <p class="notice error">{problem}</p>}
      <ul>
        {shown.map((part) => (
          <PartRow key={part.part} {...part} />
        ))}
      </ul>
      {more}
    </>
  );
}

export function Parts({ page, item }: Props) {
  const [isAsked, setAsked] = useState(false);
  const waiting = isAsked ? (
    <Reading page={page} item={item} />
  ) : (
    <button type="button" onClick={() => setAsked(true)}>
      Look inside
    </button>
  );
  return <div class="parts">{item.inside ? <Listed {...item.inside} /> : waiting}</div>;
}
