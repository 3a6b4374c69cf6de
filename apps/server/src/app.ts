/** The framework, set up so that every error is ours, and no body is read but by a route. */
import { STATUS_CODES } from 'node:http';
import type { Socket } from 'node:net';
import cors from '@fastify/cors';
import Fastify, { type FastifyInstance, type FastifyReply, type FastifyRequest } from 'fastify';
import { checkSite, hasToken } from './access.ts';
import { answerAndDiscard } from './body.ts';
import { answerTo, Refusal } from './errors.ts';
import type { Settings } from './settings.ts';

const RETRY_SECONDS = 1;

const HEADERS: Partial<Record<number, Record<string, string | string[] | number>>> = {
  // Java reads one scheme from each header, and some of its clients only the first header.
  401: { 'www-authenticate': ['Basic realm="iscc"', 'Bearer realm="iscc"'] },
  408: { connection: 'close' },
  503: { 'retry-after': RETRY_SECONDS },
};

const UNREAD: Partial<Record<string, Refusal>> = {
  ERR_HTTP_REQUEST_TIMEOUT: new Refusal(408, 'ABORTED', 'The headers took too long.'),
  HPE_HEADER_OVERFLOW: new Refusal(431, 'LIMIT_EXCEEDED', 'The headers are too long.'),
};

/** For what Node couldn't read as a request. */
function answerSocket(error: NodeJS.ErrnoException, socket: Socket): void {
  const { status, code, message } =
    UNREAD[error.code ?? ''] ?? new Refusal(400, 'INVALID_ARGUMENT', 'It is no HTTP request.');
  const body = JSON.stringify({ code, message });
  const headers = `content-type: application/json\r\ncontent-length: ${body.length}\r\nconnection: close`;
  if (socket.writable)
    socket.write(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\n${headers}\r\n\r\n${body}`);
  socket.destroy();
}

export function createApp(settings: Settings): FastifyInstance {
  function answerError(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
    const { status, body, isOurs } = answerTo(error, hasToken(request.headers, settings));
    if (isOurs) settings.onError?.(error as Error);
    const answer = () =>
      void reply
        .code(status)
        .type('application/json')
        .headers(HEADERS[status] ?? {})
        .send(body);
    // The rest of an upload that is too slow isn't worth waiting for.
    if (status === 408) answer();
    else answerAndDiscard(reply.raw, settings, answer);
  }

  const patience = Math.ceil(1000 * settings.patienceSeconds);
  const app = Fastify({
    http: { connectionsCheckingInterval: Math.min(patience, 5000) },
    routerOptions: {
      maxParamLength: 2000,
      ignoreTrailingSlash: true,
      ignoreDuplicateSlashes: true,
    },
    return503OnClosing: false,
    frameworkErrors: answerError,
    clientErrorHandler: answerSocket,
  });
  app.server.headersTimeout = patience;
  // The body then stays in the socket, whatever type it claims.
  for (const method of ['POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS']) {
    app.addHttpMethod(method, { hasBody: false, overrideExisting: true });
  }
  // Node would ask for the body at once, even for one that we refuse.
  app.server.on('checkContinue', (request, response) => app.routing(request, response));

  app.setErrorHandler(answerError);
  app.setNotFoundHandler(async ({ method }) => {
    throw new Refusal(
      404,
      'NOT_FOUND',
      `There is no such route for ${method}. /openapi.json lists them.`,
    );
  });
  app.addHook('onRequest', async ({ headers }, reply) => {
    void reply.header('x-content-type-options', 'nosniff');
    checkSite(headers, settings);
  });
  if (settings.allowOrigins.length > 0) {
    const origin = [...settings.allowOrigins];
    void app.register(cors, { origin, methods: ['GET', 'POST'], exposedHeaders: 'retry-after' });
  }
  return app;
}
