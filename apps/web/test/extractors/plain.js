/** An extractor's result as plain data, with the kinds of its extras in the place of their function, and likewise its parts' names and its cover's size. */
export async function plainOf(result) {
  const extras = [];
  for await (const { kind, what } of result.extras?.() ?? []) extras.push(what ?? kind);
  const parts = [];
  for await (const { name } of result.parts?.() ?? []) parts.push(name);
  const { width, height } = (await result.cover?.({ side: 32 }))?.raster ?? {};
  return {
    ...result,
    extras,
    parts,
    traits: await result.traits?.(),
    omissions: await result.omissions?.(),
    cover: width && [width, height],
  };
}
