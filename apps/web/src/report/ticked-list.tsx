/** The ticked files, and what to do with their list. */
import { usePaged } from '../view/paged.tsx';
import type { ReportFile } from './data.ts';
import { listFileOf, type ListFile } from './list-file.ts';
import { Dialog, Path } from './parts.tsx';

function commandsFor({ name, needsNul }: ListFile): [system: string, command: string][] {
  if (needsNul) return [['Linux and macOS', `xargs -0 rm -- < ${name}`]];
  return [
    ['Linux and macOS', String.raw`tr '\n' '\0' < ${name} | xargs -0 rm --`],
    [
      'PowerShell',
      `Get-Content -Encoding UTF8 ${name} | ForEach-Object { Remove-Item -LiteralPath $_ }`,
    ],
  ];
}

export function TickedList(props: {
  files: readonly ReportFile[];
  onSpare: (file: ReportFile) => void;
  onClose: () => void;
}) {
  const [shown, more] = usePaged(props.files, 50, 'files');
  return (
    <Dialog title="Ticked files" kind="ticked" onClose={props.onClose}>
      {() => (
        <>
          <p>
            The downloaded list has the full path of each. If any file has changed since this report
            was made, make a new one first. This deletes them for good:
          </p>
          {commandsFor(listFileOf(props.files)).map(([system, command]) => (
            <p>
              <span class="soft">{system}</span> <code>{command}</code>
            </p>
          ))}
          {props.files.length === 0 && <p class="soft">Nothing is ticked.</p>}
          {shown.map((file) => (
            <p key={file} class="foot">
              <Path name={file.name} />
              <button
                type="button"
                aria-label={`Untick ${file.name}`}
                onClick={() => props.onSpare(file)}
              >
                Untick
              </button>
            </p>
          ))}
          {more}
        </>
      )}
    </Dialog>
  );
}
