import { useEffect, useMemo } from 'preact/hooks';
import { isRead, type Item } from '../shelf.ts';
import type { Preview } from '../work/messages.ts';

export function Picture({ image, ...rest }: { image: Blob; alt: string; class?: string }) {
  const address = useMemo(() => URL.createObjectURL(image), [image]);
  useEffect(() => () => URL.revokeObjectURL(address), [address]);
  return <img src={address} {...rest} />;
}

export function PreviewOf({
  preview: { thumbnail, excerpt },
  name,
}: {
  preview: Preview;
  name: string;
}) {
  if (thumbnail) return <Picture class="preview" image={thumbnail} alt={`Preview of ${name}`} />;
  if (!excerpt) return <p class="preview none">No preview</p>;
  return (
    <p class="preview text" dir="auto">
      {excerpt}
    </p>
  );
}

/** A small picture beside a file's name, or else its extension. */
export function Stamp({ item }: { item: Item }) {
  const thumbnail = isRead(item) && item.status.reading.thumbnail;
  if (thumbnail) return <Picture class="stamp" image={thumbnail} alt="" />;
  return (
    <span class="stamp" aria-hidden="true">
      {/\.(\w{1,4})$/.exec(item.file.name)?.[1]}
    </span>
  );
}
