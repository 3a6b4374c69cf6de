import { useEffect, useState } from 'preact/hooks';
import { isBusy, isRead, type PageState } from '../page-state.ts';
import { reasonForVisitors } from '../problems.ts';
import { verdictOn, type Signed, type SignedVerdict } from '../signed.ts';
import { capitalised } from '../wording.ts';
import { usePaged } from './paged.tsx';

const WORDS = { ok: 'checked', failed: 'failed', unchecked: 'not checked' };

function aboutFiles({ items, edition }: PageState, verdict: SignedVerdict): string {
  if (items.length === 0) return 'Add the file, to see whether the record is about it.';
  if (edition !== verdict.edition)
    return `It is of the edition ${verdict.edition}, and the page is set to ${edition}.`;
  if (items.some(isBusy)) return 'Reading the files…';
  return 'It is about no file that was read here.';
}

function Checked({ page, signed }: { page: PageState; signed: Signed }) {
  const [outcome, setOutcome] = useState<SignedVerdict | string>('Checking…');
  const items = page.items.filter(isRead);
  useEffect(() => {
    let isCurrent = true;
    void verdictOn(signed, items)
      .catch(reasonForVisitors)
      .then((next) => isCurrent && setOutcome(next));
    return () => (isCurrent = false);
  }, [signed, items.map(({ id, status }) => `${id} ${status.record.iscc}`).join()]);
  if (typeof outcome === 'string') return <li class="hint">{outcome}</li>;
  const { isValid, checks, files } = outcome;
  return (
    <li>
      <p class={isValid ? 'tally' : 'tally wrong'} role="status">
        {signed.name}: {isValid ? 'the signature is valid' : 'not valid'}
      </p>
      {files.map(({ path, message }) => (
        <p>
          <strong>The record is about {path}.</strong> {message}
        </p>
      ))}
      {isValid && files.length === 0 && <p class="notice">{aboutFiles(page, outcome)}</p>}
      {checks.map(({ what, status, message }) => (
        <p class={status === 'failed' ? 'notice error' : 'hint'}>
          <strong>
            {capitalised(what)} {WORDS[status]}.
          </strong>{' '}
          {message}
        </p>
      ))}
    </li>
  );
}

export function SignedPanel(props: {
  page: PageState;
  all: readonly Signed[];
  onClear: () => void;
}) {
  const [shown, more] = usePaged(props.all, 5, 'records');
  return (
    <section class="card signed" aria-labelledby="signed">
      <div class="heading">
        <h2 id="signed">Signed records</h2>
        <button type="button" class="quiet" onClick={props.onClear}>
          Clear
        </button>
      </div>
      <ul>
        {shown.map((signed) => (
          <Checked key={signed} page={props.page} signed={signed} />
        ))}
      </ul>
      {more}
      <p class="hint">
        Anyone can make a key. This page fetches nothing, so ask the iscc command line whose it is.
      </p>
    </section>
  );
}
