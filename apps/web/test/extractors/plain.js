/** An extractor's result as plain data, with the kinds of its extras in the place of their function. */
export async function plainOf(result) {
  const extras = [];
  for await (const { kind, what } of result.extras?.() ?? []) extras.push(what ?? kind);
  return { ...result, extras };
}
