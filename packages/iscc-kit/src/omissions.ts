import { IsccError } from '@iscc-kit/codec';
import { throwIfAborted } from '@iscc-kit/codec/check';
import { createWarning, type Extraction, type Warning } from '@iscc-kit/registry';

/** The warning for what a file shows or plays beside its content, if there is any. */
export async function omissionsIn(
  { omissions }: Extraction,
  signal: AbortSignal,
): Promise<Warning[]> {
  const omitted = (what: string) => [
    createWarning('CONTENT_OMITTED', `Only its main content is read. ${what}`),
  ];
  try {
    const names = (await omissions?.()) ?? [];
    return names.length > 0 ? omitted(`It also has: ${names.join(', ')}.`) : [];
  } catch (error) {
    throwIfAborted(signal);
    if (!(error instanceof IsccError)) throw error;
    return omitted(`Whether it has more can't be told: ${error.reason}`);
  }
}
