/** An extractor's result as plain data, with the kinds of its extras in the place of their function, and likewise its cover's size. */
export async function plainOf(result) {
  const extras = [];
  for await (const { kind, what } of result.extras?.() ?? []) extras.push(what ?? kind);
  const { width, height } = (await result.cover?.({ side: 32 }))?.raster ?? {};
  return { ...result, extras, traits: await result.traits?.(), cover: width && [width, height] };
}
