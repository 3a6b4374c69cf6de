import { describeCode, explain } from '@iscc-kit/codec';
import type { PastedCode } from '../pasted-code.ts';
import type { PageState } from '../page-state.ts';
import { CodeMatches } from './code-matches.tsx';
import { CodeLine, Units } from './code.tsx';
import { counted } from '../wording.ts';

export function CodePanel(props: {
  page: PageState;
  pasted?: PastedCode;
  problem?: string;
  onClear: () => void;
}) {
  const { page, pasted, problem, onClear } = props;
  const { code, units = [], edition, isCut } = pasted ?? {};
  return (
    <section class="card pasted" aria-labelledby="pasted">
      <div class="heading">
        <h2 id="pasted">Your code</h2>
        <button type="button" class="quiet" onClick={onClear}>
          Clear
        </button>
      </div>
      {isCut && (
        <p class="notice">
          It is cut off, so only its {counted(units.length, 'whole unit')} can be compared.
        </p>
      )}
      {edition && edition !== 'draft' && (
        <CodeMatches page={page} pasted={units} edition={edition} />
      )}
      {edition === 'draft' && (
        <p class="notice">
          This page makes no codes of the first draft, so it can’t compare this one with files.
        </p>
      )}
      <p id="code-finding" role="status" class={problem ? 'notice error' : 'finding'}>
        {problem}
        {code &&
          `${describeCode(code).name}, edition ${code.edition}. ${describeCode(code).purpose}`}
      </p>
      {pasted && (
        <>
          {code && <CodeLine code={code.toString()} />}
          <details open={page.items.length === 0}>
            <summary>Its units</summary>
            {code?.mainType === 'ISCC' && <code class="readable">{explain(code)}</code>}
            <Units codes={units} explained />
          </details>
        </>
      )}
    </section>
  );
}
