import { startPostgres, THROWAWAY } from '@iscc-kit/testing/postgres';

/** A cluster for the enclosing suite. The object is filled in before the first test. */
export function useServer(settings) {
  const server = {};
  beforeAll(async () => Object.assign(server, await startPostgres({ ...THROWAWAY, ...settings })));
  afterAll(() => server.stop?.());
  return server;
}

/** Gives a function that awaits something which is being opened, and closes it after the test. */
export function useClosing() {
  const open = [];
  afterEach(() => Promise.all(open.splice(0).map((one) => one.close())));
  return async (opening) => {
    const one = await opening;
    open.push(one);
    return one;
  };
}
