/** The copies and look-alikes among many files. */
import type { FileGroup, GroupedFile } from '@iscc-kit/catalog/grouping';
import { useRef } from 'preact/hooks';
import {
  inputOf,
  isBusy,
  isContentRead,
  isRead,
  type Item,
  type ReadItem,
  type PageState,
} from '../page-state.ts';
import { capitalised, counted, sizeInWords } from '../wording.ts';
import type { Grouping } from '../work/messages.ts';
import { usePaged } from './paged.tsx';
import { Pending } from './pending.tsx';
import { Stamp } from './preview.tsx';
import { useTask } from './use-task.ts';
import { ActButton } from './act-button.tsx';
import { visitorsDifferences } from '../problems.ts';

type OnCompare = (a: Item, b: Item) => void;

const KINDS: Record<FileGroup['kind'], string> = {
  identical: 'Identical bytes',
  'same data': 'Same content, nearly the same bytes',
  'same content': 'Same content',
  'same text': 'Same text; anything else may differ',
  similar: 'Similar, but not the same',
};
const MOST_SUMMARIES = 3;

function relationOf(file: GroupedFile): string {
  const { identicalTo, sameAs, differences, advantages, sameText } = file;
  if (identicalTo) return `An exact copy of ${identicalTo}`;
  if (sameAs) return `Same content as ${sameAs}`;
  if (advantages && !differences?.length)
    return `Has ${advantages.map(({ summary }) => summary).join(', ')}`;
  if (!differences) return 'The others are compared with this one';
  if (sameText)
    return `The same words, but ${differences.map(({ summary }) => summary).join('; ')}`;
  if (differences.length > 1 && differences.every(({ type }) => type === 'region'))
    return `Differs in ${differences.length} places`;
  const summaries = [...new Set(visitorsDifferences(differences).map(({ summary }) => summary))];
  const rest = summaries.length > MOST_SUMMARIES ? '; and more' : '';
  return capitalised(summaries.slice(0, MOST_SUMMARIES).join('; ') + rest) || 'Looks the same';
}

function Group({
  group,
  byPath,
  onCompare,
}: {
  group: FileGroup;
  byPath: ReadonlyMap<string, Item>;
  onCompare: OnCompare;
}) {
  const hasCopies = group.files.some(({ keep }) => !keep);
  const [shown, more] = usePaged(group.files, 6, 'of this group');
  return (
    <li class="group" data-kind={group.kind}>
      <h3>
        {group.kind === 'similar' && hasCopies
          ? 'Some copies, some only similar'
          : KINDS[group.kind]}
      </h3>
      <ul>
        {shown.map((file, at) => {
          const item = byPath.get(file.path)!;
          const partner = byPath.get(file.identicalTo ?? file.sameAs ?? group.files[0]!.path)!;
          return (
            <li key={item.id} class="member">
              <Stamp item={item} />
              <p>
                <strong>{file.path}</strong> <span class="hint">{relationOf(file)}</span>
              </p>
              {at > 0 && (
                <button
                  type="button"
                  aria-label={`Compare ${file.path} with ${partner.path}`}
                  onClick={() => onCompare(partner, item)}
                >
                  Compare
                </button>
              )}
            </li>
          );
        })}
      </ul>
      {more}
    </li>
  );
}

function Found({
  groups,
  items,
  onCompare,
}: {
  groups: readonly FileGroup[];
  items: readonly ReadItem[];
  onCompare: OnCompare;
}) {
  const [shown, more] = usePaged(groups, 12, 'groups');
  const byPath = new Map(items.map((item) => [item.path, item]));
  const alone = items.length - groups.reduce((sum, { files }) => sum + files.length, 0);
  const gain = groups.reduce((sum, group) => sum + group.gain, 0);
  const unread = items.filter(
    ({ file, status }) => file.size > 0 && !isContentRead(status.reading),
  ).length;
  return (
    <>
      <p class="tally" role="status">
        {groups.length > 0 ? counted(groups.length, 'group') : 'No copies or look-alikes'} among{' '}
        {counted(items.length, 'file')}
      </p>
      {groups.length > 0 && (
        <p class="hint">
          {alone === 0
            ? 'Every file is in a group.'
            : `${counted(alone, 'file')} ${alone === 1 ? 'is' : 'are'} in no group.`}
          {gain > 0 && ` The copies take up ${sizeInWords(gain)}.`}
        </p>
      )}
      {unread > 0 && (
        <p class="notice">
          This page could not read the content of {counted(unread, 'file')}, so only bytes were
          matched there.
        </p>
      )}
      <ul class="group-list">
        {shown.map((group) => (
          <Group key={group.files[0]!.path} group={group} byPath={byPath} onCompare={onCompare} />
        ))}
      </ul>
      {more}
    </>
  );
}

function Search({
  items,
  looks,
  onCompare,
}: {
  items: readonly ReadItem[];
  looks: { current: Grouping['looks'] };
  onCompare: OnCompare;
}) {
  const run = useTask<'group'>(() => ({
    task: 'group',
    looks: looks.current,
    files: items.map((item) => {
      const { record, forMatching } = item.status.reading;
      return {
        ...inputOf(item),
        record: { ...record, ...forMatching },
        modified: item.file.lastModified,
      };
    }),
  }));
  if (run.is !== 'done') return <Pending run={run} doing="Looking at the files that match" />;
  looks.current = run.result.looks;
  return <Found groups={run.result.groups} items={items} onCompare={onCompare} />;
}

/** How far the reading is. */
function Unread({ page }: { page: PageState }) {
  const { items } = page;
  const busy = items.filter(isBusy);
  const unread = items.filter((item) => !isRead(item));
  if (unread.length === 0) return null;
  const done = items.length - unread.length;
  function act() {
    if (busy.length > 0) for (const item of busy) page.cancel(item);
    else for (const item of unread) page.start(item);
  }
  return (
    <div class="row pending">
      {busy.length > 0 ? (
        <div class="progress">
          <span>
            Read {done} of {items.length}
          </span>
          <progress max={items.length} value={done} aria-label="Reading the files" />
        </div>
      ) : (
        <p class="notice">Left out, as not read: {counted(unread.length, 'file')}.</p>
      )}
      <ActButton key="act" label={busy.length > 0 ? 'Stop reading' : 'Read the rest'} onAct={act} />
    </div>
  );
}

export function Groups({ page, onCompare }: { page: PageState; onCompare: OnCompare }) {
  const looks = useRef<Grouping['looks']>(new Map());
  const read = page.items.filter(isRead);
  const [a, b] = read;
  return (
    <section class="card groups" aria-labelledby="groups">
      <div class="heading">
        <h2 id="groups" tabIndex={-1}>
          Copies and look-alikes
        </h2>
        {a && b && !page.pair && (
          <button type="button" class="quiet" onClick={() => onCompare(a, b)}>
            Compare any two
          </button>
        )}
      </div>
      <Unread page={page} />
      {a && !page.items.some(isBusy) && (
        <Search
          key={read.map(({ id }) => id).join()}
          items={read}
          looks={looks}
          onCompare={onCompare}
        />
      )}
    </section>
  );
}
