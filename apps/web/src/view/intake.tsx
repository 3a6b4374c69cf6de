/** The ways to hand something to the page: drop, pick, paste, type, or take a sample. */
import { isValid } from '@iscc-kit/codec';
import { useEffect, useRef, useState } from 'preact/hooks';
import { SAMPLE_PAIRS } from '../samples/pairs.ts';
import type { Input } from '../work/messages.ts';

interface Props {
  onInputs: (inputs: Input[]) => void;
  onCode: (code: string) => void;
}

const fromFiles = (files: Iterable<File>) => [...files].map((file) => ({ file }));

/** A text is named after its first words, so that two texts don't match by their titles. */
function fromText(text: string): Input {
  const words = text.slice(0, 1000).match(/[\p{L}\p{M}\p{N}]{1,24}/gu) ?? ['Text'];
  return { file: new File([text], `${words.slice(0, 5).join(' ')}.txt`), typed: true };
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
      if (transfer?.files.length) onInputs(fromFiles(transfer.files));
      else if (isForField || !text.trim()) return;
      else if (isValid(text)) onCode(text.trim());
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

export function Intake(props: Props) {
  const { onInputs } = props;
  const isHovering = useTransfers(props);
  const picker = useRef<HTMLInputElement>(null);
  const [text, setText] = useState('');
  return (
    <section class="intake" aria-label="Add files or text">
      <div class={isHovering ? 'drop hovering' : 'drop'}>
        <p class="call">{isHovering ? 'Let go to identify' : 'Drop or paste files'}</p>
        <button type="button" class="solid" onClick={() => picker.current?.click()}>
          Choose files
        </button>
        <p class="hint">Text, HTML, PDF, documents and images. Anything else by its bytes.</p>
        <input
          ref={picker}
          type="file"
          multiple
          hidden
          onChange={({ currentTarget }) => {
            onInputs(fromFiles(currentTarget.files ?? []));
            currentTarget.value = '';
          }}
        />
      </div>
      <form
        class="card typing"
        onSubmit={(event) => {
          event.preventDefault();
          onInputs([fromText(text)]);
        }}
      >
        <label for="text">Or type a text</label>
        <textarea
          id="text"
          required
          value={text}
          spellcheck={false}
          placeholder="Add one, change a few words, and add it again."
          onInput={(event) => setText(event.currentTarget.value)}
        />
        <button>Identify text</button>
      </form>
      <div class="samples" role="group" aria-labelledby="samples">
        <span id="samples">Try a pair</span>
        {Object.entries(SAMPLE_PAIRS).map(([name, make]) => (
          <button type="button" onClick={() => onInputs(fromFiles(make()))}>
            {name}
          </button>
        ))}
      </div>
    </section>
  );
}
