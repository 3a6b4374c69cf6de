import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Shelf, type Item } from '../shelf.ts';
import type { Input } from '../work/messages.ts';
import { Comparison } from './comparison.tsx';
import { Explainer } from './explainer.tsx';
import { FileCard } from './file-card.tsx';
import { Intake } from './intake.tsx';

const shelf = new Shelf();

const EDITIONS = [
  ['iso', 'ISO 24138'],
  ['v1', 'v1'],
] as const;

const LAYERS = [
  ['meta', 'Meta', 'What it is called'],
  ['content', 'Content', 'What it says or shows'],
  ['data', 'Data', 'What its bytes are like'],
  ['instance', 'Instance', 'Which exact file it is'],
];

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
              checked={shelf.edition === edition}
              onChange={() => shelf.setEdition(edition)}
            />
            {name}
          </label>
        ))}
      </div>
    </header>
  );
}

function NoFiles() {
  return (
    <>
      <p class="hint">None yet. Each file gets a code of up to four units, and two get compared.</p>
      <ul class="layers">
        {LAYERS.map(([unit, name, meaning]) => (
          <li class={`is-${unit}`}>
            <strong>{name}</strong> {meaning}
          </li>
        ))}
      </ul>
    </>
  );
}

export function App() {
  const [, redraw] = useState({});
  const [code, setCode] = useState('');
  const results = useRef<HTMLDivElement>(null);
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    shelf.onChange = () => redraw({});
  }, []);
  const { items } = shelf;

  function add(inputs: Input[]) {
    shelf.add(inputs);
    const { top = 0 } = results.current?.getBoundingClientRect() ?? {};
    if (top < 0 || top > innerHeight - 200) results.current?.scrollIntoView();
  }
  function explain(pasted: string) {
    setCode(pasted);
    document.querySelector<HTMLElement>('#code')?.focus();
  }
  function remove(gone: readonly Item[]) {
    shelf.remove(gone);
    heading.current?.focus();
  }

  return (
    <>
      <Masthead />
      <main>
        <h1>
          Similar files, <em>similar codes.</em>
        </h1>
        <p class="lead">
          Get the International Standard Content Code of any file, and see how close two files are.
          Nothing is uploaded: it all happens on this device.
        </p>
        <Intake onInputs={add} onCode={explain} />
        <div ref={results}>
          <Comparison
            key={items[0]?.id}
            items={items.filter(({ status }) => status.is === 'done')}
          />
          <section class="files" aria-labelledby="files">
            <div class="heading">
              <h2 id="files" ref={heading} tabIndex={-1}>
                Files
              </h2>
              {items.length > 1 && (
                <button type="button" class="quiet" onClick={() => remove(items)}>
                  Remove all
                </button>
              )}
            </div>
            {items.length === 0 && <NoFiles />}
            {items.map((item) => (
              <FileCard key={item.id} shelf={shelf} item={item} onRemove={() => remove([item])} />
            ))}
          </section>
        </div>
        <Explainer text={code} onText={setCode} />
        <p class="unseen" role="status">
          {shelf.news}
        </p>
      </main>
      <footer>
        The iscc command line also reads audio, video and more image formats. iscc-kit is open
        source, under Apache-2.0.
      </footer>
    </>
  );
}
