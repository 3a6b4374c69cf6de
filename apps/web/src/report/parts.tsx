/** The small views of a report: paths, differences and dialogs. */
import type { Difference } from '@iscc-kit/look';
import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { sizeInWords } from '../wording.ts';
import type { Version } from './data.ts';
import { usePaged } from '../view/paged.tsx';
import { useBack } from '../view/use-back.ts';

export const baseOf = (name: string) => name.slice(name.lastIndexOf('/') + 1);

export const factsOf = ({ filesize, width, height }: Version) =>
  sizeInWords(filesize) + (width && height ? ` · ${width} × ${height}` : '');

export function Path({ name }: { name: string }) {
  const base = baseOf(name);
  return (
    <span class="path">
      <span>{name.slice(0, name.length - base.length)}</span>
      <b>{base}</b>
    </span>
  );
}

function DifferenceItem({ difference }: { difference: Difference }) {
  if (difference.type !== 'words') return <li class="chip">{difference.summary}</li>;
  const { before, a, b, after } = difference;
  return (
    <li class="words" dir="auto">
      {before}
      {a && <del>{a}</del>}
      {a && b && ' → '}
      {b && <ins>{b}</ins>}
      {after}
    </li>
  );
}

/** Several regions can have the same words, which are said once. */
export function Differences({ differences }: { differences: readonly Difference[] }) {
  const distinct = differences.filter(
    ({ type, summary }, at) =>
      type === 'words' || at === differences.findIndex((one) => one.summary === summary),
  );
  const [shown, more] = usePaged(distinct, 20, 'changes');
  return (
    <>
      <ul class="differences">
        {shown.map((one) => (
          <DifferenceItem difference={one} />
        ))}
      </ul>
      {more}
    </>
  );
}

interface DialogProps {
  title: string;
  kind: string;
  onClose: () => void;
  /** They get the function that closes it. */
  children: (close: () => void) => ComponentChildren;
}

export function Dialog({ title, kind, onClose, children }: DialogProps) {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current!.showModal(), []);
  const close = () => dialog.current!.close();
  useBack(true, close);
  return (
    <dialog ref={dialog} class={kind} aria-label={title} onClose={onClose}>
      <header>
        <h2>{title}</h2>
        <button type="button" onClick={close}>
          Close
        </button>
      </header>
      {children(close)}
    </dialog>
  );
}
