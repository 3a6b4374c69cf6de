import { matchingOptions, searchCode, searchSource, type ReadSettings } from '@iscc-kit/catalog';
import type { FastifyInstance } from 'fastify';
import { checkToken, hasToken } from './access.ts';
import { Refusal } from './errors.ts';
import { detailsOf } from './explain.ts';
import { VERSION } from './generated/version.ts';
import { NO_SEMANTIC, withDefaults, withFallback } from './iscc-web.ts';
import { openApiDocument } from './openapi.ts';
import { IDENTIFY, readQuery, SEARCH, SEARCH_BY_FILE } from './query.ts';
import { answerOf, catalogOf, shown, USUAL_LIMIT, type SearchParameters } from './search.ts';
import type { Settings } from './settings.ts';
import { createTurns } from './turns.ts';
import { withUpload } from './upload.ts';
import { recordForClient } from './wording.ts';

interface WithCode {
  Params: { iscc: string };
}

/** iscc-web's routes for the uploads that it keeps. */
const FOR_KEPT_UPLOADS = ['/iscc/:id', '/media', '/media/:id', '/metadata/:id'];

function addApi(api: FastifyInstance, settings: Settings): void {
  const { pool } = settings;
  const nextTurn = createTurns();
  api.addHook('onRequest', async ({ headers, method }) => {
    checkToken(headers, settings);
    if (method === 'POST') await nextTurn();
  });

  api.post('/iscc', async ({ query, headers }, reply) => {
    const options = withDefaults(readQuery(query, IDENTIFY), settings);
    // A wrong option is refused before the upload.
    await pool.checkOptions(options);
    const record = await withUpload(reply, settings, ({ source, ...upload }) =>
      pool.identify(source, { ...options, ...upload }),
    );
    return reply
      .code(201)
      .send(recordForClient(withFallback(record, options), hasToken(headers, settings)));
  });

  api.get<WithCode>('/explain/:iscc', async ({ params }) => detailsOf(params.iscc));

  api.get<WithCode>('/search/:iscc', async ({ params, query, headers }) => {
    const catalog = catalogOf(settings);
    const { radius, limit = USUAL_LIMIT }: SearchParameters = readQuery(query, SEARCH);
    const { total, matches } = await searchCode(catalog, params.iscc, { radius, limit });
    return { total, matches: matches.map((match) => shown(match, hasToken(headers, settings))) };
  });

  api.post('/search', async ({ query, headers }, reply) => {
    const catalog = catalogOf(settings);
    const asked = readQuery(query, SEARCH_BY_FILE) as SearchParameters & ReadSettings;
    const options = { limit: USUAL_LIMIT, ...asked, limits: settings.limits, pool };
    await pool.checkOptions(matchingOptions(options));
    return withUpload(reply, settings, ({ source, ...upload }) =>
      answerOf(
        searchSource(catalog, source, { ...options, ...upload }),
        hasToken(headers, settings),
      ),
    );
  });

  api.all('/simprint', async () => {
    throw new Refusal(501, 'UNSUPPORTED', NO_SEMANTIC);
  });

  for (const path of FOR_KEPT_UPLOADS) {
    api.all(path, async () => {
      const message =
        'This server keeps no upload, so there is none to get, change or delete. POST /api/v1/iscc gives the whole record.';
      throw new Refusal(501, 'UNSUPPORTED', message);
    });
  }
}

export function addRoutes(app: FastifyInstance, settings: Settings): void {
  app.get('/health', async () => ({ status: 'ok', version: VERSION }));
  app.get('/openapi.json', async () => openApiDocument(settings));
  void app.register(async (api) => addApi(api, settings), { prefix: '/api/v1' });
}
