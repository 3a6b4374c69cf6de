import type { Task } from '@iscc-kit/batch';
import { createIscc, type IdentifyOptions, type Kit, type Plugin, type Source } from 'iscc-kit';
import type { Raster, TextContent, UnitResult } from '@iscc-kit/registry';

export interface Preview {
  /** A data URL. */
  image?: string;
  text?: string;
}

const SIDE = 320;
const CHARACTERS = 400;

/** For each EXIF orientation: whether to mirror, then how far to turn clockwise. */
const TURNS = [
  [false, 0],
  [true, 0],
  [false, 180],
  [true, 180],
  [true, 270],
  [false, 90],
  [true, 90],
  [false, 270],
] as const;

async function thumbnailOf({
  data,
  width,
  height,
  channels,
  orientation = 1,
}: Raster): Promise<string> {
  const { default: sharp } = await import('sharp');
  const [mirror, angle] = TURNS[orientation - 1] ?? TURNS[0];
  const small = await sharp(data, { raw: { width, height, channels }, limitInputPixels: false })
    .resize(SIDE, SIDE, { fit: 'inside', withoutEnlargement: true })
    .flatten({ background: 'white' })
    .flop(mirror)
    .png({ compressionLevel: 0 })
    .toBuffer();
  const jpeg = await sharp(small).rotate(angle).jpeg({ quality: 75 }).toBuffer();
  return `data:image/jpeg;base64,${jpeg.toString('base64')}`;
}

async function startOf({ text }: TextContent): Promise<string> {
  const decoder = new TextDecoder();
  let start = '';
  for await (const piece of typeof text === 'string' ? [text] : text) {
    start = (
      start + (typeof piece === 'string' ? piece : decoder.decode(piece, { stream: true }))
    ).trimStart();
    if (start.length > 4 * CHARACTERS) break;
  }
  return [...start.slice(0, 4 * CHARACTERS).replace(/\s+/g, ' ')].slice(0, CHARACTERS).join('');
}

/** What the extractors see in a file. Stand-ins for the units take the content, so any plugin's format has a preview. */
async function preview(kit: Kit, source: Source, options: IdentifyOptions): Promise<Preview> {
  const result: Preview = {};
  const keep = (found: Preview): UnitResult => {
    Object.assign(result, found);
    return { warnings: [{ code: 'NO_CONTENT', message: 'Only a preview was made.' }] };
  };
  const base = { kind: 'unit', name: 'preview', contract: 1 } as const;
  const standIns: Plugin[] = [
    {
      ...base,
      unit: 'image',
      editions: {
        iso: async ({ raster }: { raster: Raster }) => keep({ image: await thumbnailOf(raster) }),
      },
    },
    {
      ...base,
      unit: 'text',
      editions: { iso: async (content: TextContent) => keep({ text: await startOf(content) }) },
    },
  ];
  const extractors = kit.plugins.filter(({ kind }) => kind === 'extractor');
  await createIscc({ plugins: [...extractors, ...standIns] }).identify(source, options);
  return result;
}

export const previewTask: Task<IdentifyOptions, Preview> = { name: 'preview', run: preview };
