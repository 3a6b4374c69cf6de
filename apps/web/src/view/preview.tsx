import { useEffect, useMemo } from 'preact/hooks';
import { isRead, type Item } from '../page-state.ts';
import type { Preview } from '../work/messages.ts';
import { MarkedPicture } from './marked-picture.tsx';
import type { Mark } from '../marks.ts';

type Image = NonNullable<Preview['thumbnail']>;

function useAddress({ blob }: Image): string {
  const address = useMemo(() => URL.createObjectURL(blob), [blob]);
  useEffect(() => () => URL.revokeObjectURL(address), [address]);
  return address;
}

function Picture({ image, ...rest }: { image: Image; alt: string; class?: string }) {
  return <img src={useAddress(image)} {...rest} />;
}

export function MarkedThumbnail({
  image,
  ...rest
}: {
  image: Image;
  label: string;
  marks: readonly Mark[];
}) {
  return <MarkedPicture thumbnail={{ ...image, url: useAddress(image) }} {...rest} />;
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
export function StampOf({ thumbnail, name }: Pick<Preview, 'thumbnail'> & { name: string }) {
  if (thumbnail) return <Picture class="stamp" image={thumbnail} alt="" />;
  return (
    <span class="stamp" aria-hidden="true">
      {/\.(\w{1,4})$/.exec(name)?.[1]}
    </span>
  );
}

export const Stamp = ({ item }: { item: Item }) => (
  <StampOf
    thumbnail={isRead(item) ? item.status.reading.thumbnail : undefined}
    name={item.file.name}
  />
);
