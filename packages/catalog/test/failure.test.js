import { errorOf } from '@iscc-kit/catalog';

test('a stored failure has its reason without the path, with or without fields', () => {
  const message = '/a.pdf: The PDF is damaged.';
  const fields = { subject: '/a.pdf', reason: 'The PDF is damaged.' };
  for (const error of [{ message }, { message, ...fields }]) {
    const failure = { path: '/a.pdf', error: { code: 'FILE_DAMAGED', ...error } };
    expect(errorOf(failure)).toMatchObject({ code: 'FILE_DAMAGED', message, ...fields });
  }
});
