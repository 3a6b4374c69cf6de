/** This server's description, in OpenAPI 3.0. */
import { VERSION } from './generated/version.ts';
import { IDENTIFY, type Parameters, SEARCH, SEARCH_BY_FILE } from './query.ts';
import { SCHEMAS } from './schemas.ts';
import type { Settings } from './settings.ts';

const answer = (description: string, schema: keyof typeof SCHEMAS = 'Error') => ({
  description,
  content: { 'application/json': { schema: { $ref: `#/components/schemas/${schema}` } } },
});

const inQuery = (parameters: Parameters) =>
  Object.entries(parameters).map(([name, { description, ...schema }]) => ({
    name,
    in: 'query',
    description,
    ...(schema.type === 'array' && { explode: false }),
    schema,
  }));

const CODE = {
  name: 'iscc',
  in: 'path',
  required: true,
  description: 'A code of any edition',
  schema: { type: 'string' },
};

const FILE_NAME = {
  name: 'X-Upload-Filename',
  in: 'header',
  description: 'Base64 of the UTF-8 of the file name. Only a form can do without it',
  schema: { type: 'string' },
};

const BINARY = { type: 'string', format: 'binary' };
const UPLOAD = {
  required: true,
  content: {
    'application/octet-stream': { schema: BINARY },
    'multipart/form-data': {
      schema: { type: 'object', required: ['file'], properties: { file: BINARY } },
    },
  },
};

const REFUSALS = {
  400: answer('A bad code, parameter, file name or body'),
  401: answer('The token is missing or wrong'),
  403: answer('A foreign Host or Origin, on loopback'),
};

const UPLOAD_REFUSALS = {
  ...REFUSALS,
  408: answer('The upload is too slow'),
  413: answer('The upload is too large'),
  415: answer('The upload has a Content-Encoding'),
  422: answer("The file can't be read"),
  503: {
    ...answer('The queue is full, or the server is stopping'),
    headers: { 'Retry-After': { description: 'In seconds', schema: { type: 'integer' } } },
  },
};

const FOUND = {
  200: answer('The closest matches', 'Matches'),
  501: answer('The server has no catalog'),
};

const PATHS = {
  '/health': {
    get: {
      operationId: 'health',
      summary: 'Whether it runs',
      security: [],
      responses: { 200: answer('It runs', 'Health') },
    },
  },
  '/api/v1/iscc': {
    post: {
      operationId: 'create-iscc',
      summary: 'The record of a file. The file is not kept',
      parameters: [FILE_NAME, ...inQuery(IDENTIFY)],
      requestBody: UPLOAD,
      responses: {
        201: answer('The record', 'Record'),
        501: answer('A Semantic-Code was asked for'),
        ...UPLOAD_REFUSALS,
      },
    },
  },
  '/api/v1/explain/{iscc}': {
    get: {
      operationId: 'explain-iscc',
      summary: 'What a code holds',
      parameters: [CODE],
      responses: { 200: answer('The code and its units', 'Explanation'), ...REFUSALS },
    },
  },
  '/api/v1/search/{iscc}': {
    get: {
      operationId: 'search-by-code',
      summary: "The catalog's entries that match a code",
      parameters: [CODE, ...inQuery(SEARCH)],
      responses: { ...FOUND, ...REFUSALS },
    },
  },
  '/api/v1/search': {
    post: {
      operationId: 'search-by-file',
      summary: "The catalog's entries that a file or its parts are, or have a piece of",
      parameters: [FILE_NAME, ...inQuery(SEARCH_BY_FILE)],
      requestBody: UPLOAD,
      responses: { ...FOUND, ...UPLOAD_REFUSALS },
    },
  },
};

export const openApiDocument = ({ token }: Settings) => ({
  openapi: '3.0.3',
  info: {
    title: 'iscc-kit',
    description: 'International Standard Content Codes (ISO 24138)',
    version: VERSION,
  },
  paths: PATHS,
  security: token === undefined ? [] : [{ bearer: [] }, { basic: [] }],
  components: {
    schemas: SCHEMAS,
    securitySchemes: {
      bearer: { type: 'http', scheme: 'bearer' },
      basic: { type: 'http', scheme: 'basic' },
    },
  },
});
