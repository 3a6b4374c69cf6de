/** Matches an `IsccError`, in `toThrow` and `rejects.toEqual`. */
export const isccError = (code, message = /./) =>
  expect.objectContaining({ name: 'IsccError', code, message: expect.stringMatching(message) });

/** For parsers: whatever the input, `read` gives a value or throws an `IsccError`. */
export function expectValueOrIsccError(read) {
  try {
    read();
  } catch (error) {
    if (error.name !== 'IsccError') throw error;
  }
}
