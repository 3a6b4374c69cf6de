test.each(['field', 'xmp'])('the entry %s is that of extractor-common', async (entry) => {
  const here = await import(`@iscc-kit/normalize/${entry}`);
  expect({ ...here }).toEqual({ ...(await import(`@iscc-kit/extractor-common/${entry}`)) });
});
