/** Matches an `IsccError`, in `toThrow` and `rejects.toEqual`. */
export const isccError = (code, message = /./) =>
  expect.objectContaining({ name: 'IsccError', code, message: expect.stringMatching(message) });
