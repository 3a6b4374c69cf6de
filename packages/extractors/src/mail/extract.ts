import { IsccError } from '@iscc-kit/codec';
import { bytesAsExtras, readablePictures } from '@iscc-kit/extractor-common/extras';
import type {
  EmbeddedMetadata,
  ExtractOptions,
  Extraction,
  InputFile,
  Warning,
} from '@iscc-kit/registry';
import { keepOrRepeat } from '../keep-or-repeat.ts';
import { readMessage } from './message.ts';
import { messagesIn } from './split.ts';

interface Findings {
  messages: number;
  metadata?: EmbeddedMetadata;
  readonly failures: { number: number; error: IsccError }[];
  /** The first of each code, as a mailbox could repeat one for each message. */
  readonly warnings: Map<string, Warning>;
}

const noFindings = (): Findings => ({ messages: 0, failures: [], warnings: new Map() });

const COSTS_ONE_MESSAGE = ['FILE_DAMAGED', 'FILE_ENCRYPTED', 'INVALID_ENCODING', 'UNSUPPORTED'];
/** Of a mailbox's messages. */
const MOST_LOST = 0.1;

async function* textsOf(file: InputFile, options: ExtractOptions, found: Findings) {
  for await (const bytes of messagesIn(file, options)) {
    found.messages++;
    try {
      const { text, metadata, warnings } = await readMessage(bytes, options);
      found.metadata = metadata;
      for (const one of warnings)
        if (!found.warnings.has(one.code)) found.warnings.set(one.code, one);
      yield `${text}\n`;
    } catch (error) {
      if (!(error instanceof IsccError && COSTS_ONE_MESSAGE.includes(error.code))) throw error;
      found.failures.push({ number: found.messages, error });
    }
  }
}

function checkFailures({ messages, failures }: Findings): Warning[] {
  const [first] = failures;
  if (!first) return [];
  const { number, error } = first;
  if (messages === 1) throw error;
  const message = `${failures.length} of the ${messages} messages can't be read. The first is number ${number}: ${error.message}`;
  if (failures.length > MOST_LOST * messages)
    throw new IsccError(error.code, message, { cause: error });
  return [{ code: 'CONTENT_UNCERTAIN', message }];
}

/** Mail, MHTML and mailboxes. Several messages have no one subject, and so no metadata. */
export async function extractMail(file: InputFile, options: ExtractOptions): Promise<Extraction> {
  const found = noFindings();
  const text = await keepOrRepeat(textsOf(file, options, found), () =>
    textsOf(file, options, noFindings()),
  );
  return {
    content: { mode: 'text', text },
    metadata: found.messages === 1 ? found.metadata : undefined,
    warnings: [...checkFailures(found), ...found.warnings.values()],
    async *parts() {
      yield* (await import('./attachments.ts')).partsOfMail(file, options, found.messages);
    },
    async *extras() {
      yield* readablePictures((await import('./pictures.ts')).picturesOfMail(file, options));
      // Each part has an encoding of its own and may be binary, so only the bytes are a proof.
      yield* bytesAsExtras('headers, markup or attachments', file.stream());
    },
  };
}
