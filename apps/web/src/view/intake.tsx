/** The ways to hand something to the page: drop, pick, paste, type, or take a sample. */
import { useEffect, useRef, useState } from 'preact/hooks';
import { droppedIn, inputsOf } from '../folders.ts';
import { onOneLine, seemsCode } from '../pasted-code.ts';
import { SAMPLES } from '../samples/samples.ts';
import type { Input } from '../work/messages.ts';
import { seemsSigned } from '../signed.ts';

interface Props {
  onInputs: (inputs: Input[], refused?: string[]) => void;
  onCode: (code: string) => void;
}

/** A text is named after its first words, so that two texts don't match by their titles. */
function fromText(text: string): Input {
  const words = text.slice(0, 1000).match(/[\p{L}\p{M}\p{N}]{1,24}/gu) ?? ['Text'];
  const path = `${words.slice(0, 5).join(' ')}.txt`;
  return { file: new File([text], path), path, typed: true };
}

/** Takes drops and pastes anywhere on the page. Gives whether files are hovering over it. */
function useTransfers({ onInputs, onCode }: Props): boolean {
  const [isHovering, setHovering] = useState(false);
  useEffect(() => {
    function take(event: Event, transfer: DataTransfer | null) {
      setHovering(false);
      const text = transfer?.getData('text/plain') ?? '';
      const isForField = event.target instanceof Element && event.target.matches('input, textarea');
      if (isForField && text && event.type === 'paste') return;
      if (transfer?.files.length)
        void droppedIn(transfer).then(({ inputs, refused }) => onInputs(inputs, refused));
      else if (isForField || !text.trim()) return;
      else if (seemsCode(text) && !seemsSigned(text)) onCode(onOneLine(text));
      else onInputs([fromText(text)]);
      event.preventDefault();
    }
    function hover(event: DragEvent) {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setHovering(true);
    }
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener('dragover', hover, { signal });
    addEventListener('dragleave', (event) => event.relatedTarget ?? setHovering(false), { signal });
    addEventListener('drop', (event) => take(event, event.dataTransfer), { signal });
    addEventListener('paste', (event) => take(event, event.clipboardData), { signal });
    return () => listening.abort();
  }, []);
  return isHovering;
}

function Picker({ isForFolder, onInputs }: { isForFolder?: boolean } & Pick<Props, 'onInputs'>) {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <button
        type="button"
        class={isForFolder ? undefined : 'solid'}
        onClick={() => picker.current?.click()}
      >
        {isForFolder ? 'Choose a folder' : 'Choose files'}
      </button>
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        {...(isForFolder && { webkitdirectory: true })}
        onChange={({ currentTarget }) => {
          onInputs(inputsOf(currentTarget.files ?? []));
          currentTarget.value = '';
        }}
      />
    </>
  );
}

function Typing({ onInputs }: Pick<Props, 'onInputs'>) {
  const [text, setText] = useState('');
  return (
    <form
      class="field"
      onSubmit={(event) => {
        event.preventDefault();
        onInputs([fromText(text)]);
      }}
    >
      <label for="text">Or type a text</label>
      <textarea
        id="text"
        required
        rows={1}
        value={text}
        spellcheck={false}
        placeholder="A text, then its edit"
        onInput={(event) => setText(event.currentTarget.value)}
      />
      <button>Identify text</button>
    </form>
  );
}

export function Intake(props: Props & { code: string; isCodeInvalid: boolean }) {
  const { onInputs, onCode, code, isCodeInvalid } = props;
  const isHovering = useTransfers(props);
  return (
    <section class="intake" aria-label="Add files, a text or a code">
      <div class={isHovering ? 'drop hovering' : 'drop'}>
        <p class="call">{isHovering ? 'Let go to identify' : 'Drop files or a folder'}</p>
        <div class="pickers">
          <Picker onInputs={onInputs} />
          <Picker onInputs={onInputs} isForFolder />
        </div>
        <p class="hint">
          Two files are compared, and many are searched for copies. Text, PDF, documents, images,
          audio and video; anything else by its bytes.
        </p>
      </div>
      <Typing onInputs={onInputs} />
      <div class="field">
        <label for="code">Or paste a code</label>
        <input
          id="code"
          value={code}
          placeholder="Paste a code: ISCC:…"
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          aria-invalid={isCodeInvalid}
          aria-describedby={code.trim() ? 'code-finding' : undefined}
          onInput={(event) => onCode(event.currentTarget.value)}
        />
      </div>
      <div class="samples" role="group" aria-labelledby="samples">
        <span id="samples">Try</span>
        {Object.entries(SAMPLES).map(([name, make]) => (
          <button type="button" onClick={() => onInputs(inputsOf(make()))}>
            {name}
          </button>
        ))}
      </div>
    </section>
  );
}
