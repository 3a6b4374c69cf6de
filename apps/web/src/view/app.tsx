import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { readCode } from '../pasted-code.ts';
import { PageState, type Item } from '../page-state.ts';
import type { Input } from '../work/messages.ts';
import { About } from './about.tsx';
import { CodePanel } from './code-panel.tsx';
import { Comparison } from './comparison.tsx';
import { Files } from './files.tsx';
import { Groups } from './groups.tsx';
import { Intake } from './intake.tsx';
import { signedIn, type Signed } from '../signed.ts';
import { counted } from '../wording.ts';
import { SignedPanel } from './signed-panel.tsx';
import { useComparison } from './use-comparison.ts';

const page = new PageState();

const EDITIONS = [
  ['iso', 'ISO 24138'],
  ['v1', 'v1'],
] as const;

function Masthead() {
  return (
    <header>
      <p class="brand">
        <img src="./icon.svg" alt="" width={22} height={22} /> iscc-kit
      </p>
      <div class="editions" role="radiogroup" aria-labelledby="edition">
        <span id="edition">Edition</span>
        {EDITIONS.map(([edition, name]) => (
          <label>
            <input
              type="radio"
              name="edition"
              checked={page.edition === edition}
              aria-describedby="v1"
              onChange={() => page.setEdition(edition)}
            />
            {name}
          </label>
        ))}
      </div>
      <p id="v1" class="hint">
        v1 is the older ISCC, from before the standard.
      </p>
    </header>
  );
}

/** Gives a function that, after the next drawing, brings an element into view and perhaps gives it the focus. */
function useGuide() {
  const [goal, setGoal] = useState<{ id: string; takesFocus: boolean }>();
  useLayoutEffect(() => {
    const element = goal && document.getElementById(goal.id);
    if (!element) return;
    const { top } = element.getBoundingClientRect();
    if (top < 0 || top > innerHeight - 250) element.scrollIntoView();
    if (goal.takesFocus) element.focus({ preventScroll: true });
  }, [goal]);
  return (id: string, takesFocus = true) => setGoal({ id, takesFocus });
}

function troubleWith(
  inputs: readonly Input[],
  refused: readonly string[],
  known: number,
): string | undefined {
  const rest = refused.length > 3 ? ` and ${refused.length - 3} more` : '';
  if (refused.length > 0)
    return `Left out, as the browser could not open them: ${refused.slice(0, 3).join(', ')}${rest}.`;
  if (known > 0)
    return `Left out, as already on the page with that name, size and time: ${counted(known, 'file')}. If they are copies, remove all, and add a folder that holds both.`;
  return inputs.length === 0 ? 'There are no files in that folder.' : undefined;
}

export function App() {
  const [, redraw] = useState({});
  const [codeText, setCodeText] = useState('');
  const [trouble, setTrouble] = useState<string>();
  const parsed = useMemo(() => readCode(codeText), [codeText]);
  const [signed, setSigned] = useState<readonly Signed[]>([]);
  const guideTo = useGuide();
  const comparison = useComparison(page, () => guideTo(page.items.length > 2 ? 'groups' : 'files'));
  useLayoutEffect(() => {
    page.onChange = () => redraw({});
  }, []);
  const { items, pair } = page;
  const hasCode = codeText.trim() !== '';

  async function add(inputs: Input[], refused: string[] = []) {
    // One that is too broken to be read as such is a file like any other.
    const documents = await Promise.all(inputs.map((input) => signedIn(input).catch(() => [])));
    setSigned((earlier) => [...documents.flat(), ...earlier]);
    const files = inputs.filter((_, at) => documents[at]!.length === 0);
    const fresh = page.newAmong(files);
    setTrouble(troubleWith(inputs, refused, files.length - fresh.length));
    if (fresh.length > 0) page.add(fresh);
    guideTo('results', false);
  }
  function takeCode(text: string) {
    setCodeText(text);
    guideTo('code');
  }
  function remove(gone: readonly Item[]) {
    page.remove(gone);
    setTrouble(undefined);
    guideTo(page.items.length > 0 ? 'files' : 'headline');
  }
  function show(a: Item, b: Item) {
    comparison.open([a, b]);
    guideTo('comparison');
  }

  return (
    <>
      <Masthead />
      <main class={items.length > 0 || hasCode || signed.length > 0 ? 'has-results' : undefined}>
        <h1 id="headline" tabIndex={-1}>
          Similar files, <em>similar codes.</em>
        </h1>
        <p class="lead">
          <span>
            Get the International Standard Content Code of any file, and see what differs between
            two.
          </span>{' '}
          Nothing is uploaded<span>: it all happens on this device</span>.
        </p>
        <Intake
          onInputs={(...given) => void add(...given)}
          onCode={takeCode}
          code={codeText}
          isCodeInvalid={Boolean(parsed.problem)}
        />
        <div id="results">
          {trouble && (
            <p class="notice error" role="alert">
              {trouble}
            </p>
          )}
          {hasCode && <CodePanel page={page} {...parsed} onClear={() => takeCode('')} />}
          {signed.length > 0 && (
            <SignedPanel page={page} all={signed} onClear={() => setSigned([])} />
          )}
          {pair && <Comparison page={page} pair={pair} onClose={comparison.close} />}
          {items.length > 2 && <Groups page={page} onCompare={show} />}
          {items.length > 0 && <Files page={page} onRemove={remove} onCompare={show} />}
        </div>
        <About />
        <p class="unseen" role="status">
          {page.news}
        </p>
      </main>
      <footer>
        The iscc command line reads more image formats and codecs. iscc-kit is open source, under
        Apache-2.0. This page also holds{' '}
        <a href="./licences.txt" target="_blank">
          libraries under their own licences
        </a>
        .
      </footer>
    </>
  );
}
