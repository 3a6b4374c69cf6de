import { describeCode, explain, parse } from '@iscc-kit/codec';
import { messageOf } from '@iscc-kit/codec/check';
import { CodeLine, Units } from './code.tsx';

function readCode(text: string) {
  try {
    return { code: text.trim() ? parse(text) : undefined };
  } catch (error) {
    return { problem: messageOf(error) };
  }
}

export function Explainer({ text, onText }: { text: string; onText: (text: string) => void }) {
  const { code, problem } = readCode(text);
  return (
    <section class="card explainer" aria-labelledby="explainer">
      <h2 id="explainer">Explain a code</h2>
      <label for="code">An ISCC of any edition, or one unit</label>
      <input
        id="code"
        value={text}
        placeholder="ISCC:…"
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        aria-invalid={Boolean(problem)}
        aria-describedby="code-finding"
        onInput={(event) => onText(event.currentTarget.value)}
      />
      <p id="code-finding" role="status" class={problem ? 'notice error' : 'finding'}>
        {problem}
        {code &&
          `${describeCode(code).name}, edition ${code.edition}. ${describeCode(code).purpose}`}
      </p>
      {code && (
        <>
          <CodeLine code={code.toString()} />
          {code.mainType === 'ISCC' && <code class="readable">{explain(code)}</code>}
          <Units codes={[text]} explained />
        </>
      )}
    </section>
  );
}
