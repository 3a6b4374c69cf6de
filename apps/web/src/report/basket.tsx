/** The bar that sums up the ticked files and downloads their list. */
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { download } from '../download.ts';
import { usePaged } from '../view/paged.tsx';
import { counted, sizeInWords } from '../wording.ts';
import type { CopySet, ReportFile } from './data.ts';
import type { Ticking } from './decisions.ts';
import { hasLineBreak, listFileOf } from './list-file.ts';
import { Dialog, Path } from './parts.tsx';
import { filesIn, keeperOf, tickedBytesIn, wouldBeLost } from './ticks.ts';
import { TickedList } from './ticked-list.tsx';

function downloadList(files: readonly ReportFile[]): void {
  const { content, name } = listFileOf(files);
  download(content, name);
}

function LossQuestion(props: {
  lost: readonly CopySet[];
  onKeep: () => void;
  onInsist: () => void;
  onClose: () => void;
}) {
  const [shown, more] = usePaged(props.lost, 8, 'files');
  return (
    <Dialog title="No full copy would be left" kind="question" onClose={props.onClose}>
      {(close) => {
        const closingAfter = (act: () => void) => () => {
          act();
          close();
        };
        return (
          <>
            <p>
              Every full copy of these is ticked. If you remove the files of the list, they are
              lost. A similar file doesn’t count, nor does a copy that lacks something.
            </p>
            <div class="lost">
              {shown.map((set) => (
                <p>
                  <Path name={keeperOf(set).name} />
                </p>
              ))}
              {more}
            </div>
            <div class="controls">
              <button type="button" class="primary" autofocus onClick={closingAfter(props.onKeep)}>
                Keep one copy of each
              </button>
              <button type="button" class="risky" onClick={closingAfter(props.onInsist)}>
                Download anyway
              </button>
            </div>
          </>
        );
      }}
    </Dialog>
  );
}

/** Ctrl+S presses the button that gets this, from anywhere on the page. */
function useSaveKey() {
  const button = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    function onKey(event: KeyboardEvent) {
      if (event.key !== 's' || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      button.current!.click();
    }
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);
  return button;
}

interface Props extends Ticking {
  sets: readonly CopySet[];
  isSaved: boolean;
  onUntickAll: () => void;
}

export function Basket({ sets, ticks, decide, isSaved, onUntickAll }: Props) {
  const saveButton = useSaveKey();
  const [isListing, setListing] = useState(false);
  const [isAsking, setAsking] = useState(false);
  const files = sets.flatMap(filesIn).filter((file) => ticks.has(file));
  const lost = sets.filter((set) => wouldBeLost(set, ticks));
  const bytes = sets.reduce((sum, set) => sum + tickedBytesIn(set, ticks), 0);
  const keepOneOfEach = () =>
    decide(
      lost.map((set) => filesIn(set).find((file) => ticks.has(file))!),
      false,
    );
  return (
    <aside class="basket" aria-label="Ticked files">
      <p role="status">
        <b>
          {files.length > 0
            ? `${counted(files.length, 'file')} ticked, up to ${sizeInWords(bytes)}`
            : 'Nothing is ticked'}
        </b>
        <span class="soft">
          {files.some(hasLineBreak)
            ? 'A name has a line break, so the paths are NUL-separated, for xargs -0.'
            : 'The list has one full path a line.'}
        </span>
        {!isSaved && (
          <strong class="danger">This browser can’t keep the ticks, so a reload loses them.</strong>
        )}
        {lost.length > 0 && (
          <strong class="danger">
            No full copy of {counted(lost.length, 'file')} would be left.
          </strong>
        )}
      </p>
      <div class="controls">
        <button type="button" onClick={() => setListing(true)}>
          Show list
        </button>
        <button type="button" onClick={onUntickAll}>
          Untick all
        </button>
        <button
          type="button"
          class="primary"
          ref={saveButton}
          aria-keyshortcuts="Control+S"
          disabled={files.length === 0}
          onClick={() => (lost.length > 0 ? setAsking(true) : downloadList(files))}
        >
          Download list
        </button>
      </div>
      {isListing && (
        <TickedList
          files={files}
          onSpare={(file) => decide([file], false)}
          onClose={() => setListing(false)}
        />
      )}
      {isAsking && (
        <LossQuestion
          lost={lost}
          onKeep={keepOneOfEach}
          onInsist={() => downloadList(files)}
          onClose={() => setAsking(false)}
        />
      )}
    </aside>
  );
}
