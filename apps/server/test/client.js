import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { startServer } from '@iscc-kit/server';

export const nameHeader = (name) => ({ 'x-upload-filename': Buffer.from(name).toString('base64') });

/** Starts a request. The caller writes and ends `outgoing`. */
export function begin(url, path, options = {}) {
  const outgoing = request(url, { path, agent: false, ...options });
  const answer = once(outgoing, 'response').then(async ([response]) => {
    const { statusCode: status, headers } = response;
    const body = await text(response);
    return {
      status,
      headers,
      body: /json/.test(headers['content-type']) ? JSON.parse(body) : body,
    };
  });
  // A refused upload may find its connection closed.
  outgoing.on('error', () => {});
  return { outgoing, answer };
}

export function clientOf(url, common = {}) {
  function call(path, { body, headers, ...options } = {}) {
    const { outgoing, answer } = begin(url, path, {
      ...options,
      headers: { ...common, ...headers },
    });
    outgoing.end(body);
    return answer;
  }
  const post = (path, name, body, headers) =>
    call(path, { method: 'POST', body, headers: { ...(name && nameHeader(name)), ...headers } });
  return {
    call,
    post,
    upload: (name, body, query = '', headers) => post(`/api/v1/iscc${query}`, name, body, headers),
  };
}

/** Gives a function that starts a server for one test. */
export function useServers() {
  const servers = [];
  afterEach(() => Promise.all(servers.splice(0).map((server) => server.close())));
  return async (options) => {
    const server = await startServer({ port: 0, ...options });
    servers.push(server);
    const url = server.url.replace('0.0.0.0', '127.0.0.1');
    return { ...server, url, ...clientOf(url) };
  };
}

export const refusal = (status, code, message = /./) => ({
  status,
  body: { code, message: expect.stringMatching(message) },
});

export async function formOf(parts) {
  const form = new FormData();
  for (const [name, value] of parts) form.append(name, value);
  const encoded = new Response(form);
  const headers = { 'content-type': encoded.headers.get('content-type') };
  return { body: Buffer.from(await encoded.arrayBuffer()), headers };
}
