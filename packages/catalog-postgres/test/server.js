import { startPostgres } from '@iscc-kit/testing/postgres';

/** A cluster for the enclosing suite. The object is filled in before the first test. */
export function useServer(settings) {
  const server = {};
  beforeAll(async () => Object.assign(server, await startPostgres(settings)));
  afterAll(() => server.stop?.());
  return server;
}
