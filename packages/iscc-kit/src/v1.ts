/** Every function that the v1 specification requires, under its reference's name. */
import extractor from '@iscc-kit/extractor-image';
import { partialOf } from '@iscc-kit/codec/check';
import * as image from '@iscc-kit/image/v1';
import { IsccError } from '@iscc-kit/codec';
import { createRegistry, type Raster } from '@iscc-kit/registry';
import { runJob } from './run-job.ts';
import { settingsOf } from './settings.ts';
import { extract, open } from './read.ts';
import type { Source } from './source/source.ts';

export { decode, encode, parseUri, toUri } from '@iscc-kit/codec/v1';
export { dataChunks, dataId } from '@iscc-kit/data/v1';
export { imageHash } from '@iscc-kit/image/v1';
export { BLOCK_SIZE, damagedBlocks, proveBlock, verifyBlock } from '@iscc-kit/instance/v1';
export { instanceId, instanceTree, InstanceTreeHasher } from '@iscc-kit/instance/v1';
export { buildMetadata, cleanTitle, validateMetadata } from '@iscc-kit/meta/v1';
export { metaId, minimumHash, similarityHash, textNormalize, textTrim } from '@iscc-kit/meta/v1';
export { contentIdMixed } from '@iscc-kit/mixed/v1';
export { contentIdText } from '@iscc-kit/text/v1';
export * from './embed/embed-code.ts';

function decodeImage(source: Source): Promise<Raster> {
  return runJob(createRegistry([extractor]), source, settingsOf({ edition: 'v1' }), async (job) => {
    const { content, extractor: reader, warnings } = await extract(job, await open(job));
    if (content?.mode === 'image') return content.raster;
    const missing = reader && warnings?.find(({ code }) => code === 'PLUGIN_MISSING');
    const { reason = 'It is not an image in a format that can be read.', remedy } = missing ?? {};
    throw new IsccError('UNSUPPORTED', reason, { remedy });
  });
}

/** An image file as 32 rows of 32 grey pixels. */
export async function imageNormalize(source: Source): Promise<number[][]> {
  return image.imageNormalize(await decodeImage(source));
}

/** The Content-Code-Image of an image file. */
export async function contentIdImage(
  source: Source,
  options?: { partial?: boolean },
): Promise<string> {
  const partial = partialOf(options);
  return image.contentIdImage(await decodeImage(source), { partial });
}
