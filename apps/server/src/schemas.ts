/** The shapes of the answers. Later versions may add fields. */

const STRING = { type: 'string' };
const INTEGER = { type: 'integer' };
const NUMBER = { type: 'number' };

const listOf = (items: object) => ({ type: 'array', items });
const each = (names: string, schema: object) =>
  Object.fromEntries(names.split(' ').map((name) => [name, schema]));

const objectOf = (required: Record<string, object>, optional: Record<string, object> = {}) => ({
  type: 'object',
  ...(Object.keys(required).length > 0 && { required: Object.keys(required) }),
  properties: { ...required, ...optional },
});

const PROBLEM = each('subject reason remedy option', STRING);
const MESSAGE = objectOf(each('code message', STRING), PROBLEM);

const FEATURES = objectOf(
  {
    ...each('maintype subtype', STRING),
    version: INTEGER,
    simprints: listOf(STRING),
    ...each('offsets sizes', listOf(NUMBER)),
  },
  { byte_offsets: { type: 'boolean' } },
);

const CODED = { edition: STRING, units: listOf(STRING) };
const DESCRIBED = {
  ...each('profile iscc name title creator mode mediatype filename datahash tophash', STRING),
  filesize: INTEGER,
};

const RECORD = objectOf(
  { ...each('@context @type generator', STRING), ...CODED },
  {
    ...DESCRIBED,
    ...each('$schema description extra meta metahash thumbnail untrimmed part', STRING),
    ...each('license acquire credit rights keywords identifier language', STRING),
    ...each('characters width height duration', INTEGER),
    fps: NUMBER,
    stated: objectOf({}, { ...each('license acquire', STRING), fps: NUMBER }),
    variants: listOf(STRING),
    timeline: objectOf({ ...each('start step', NUMBER), prints: listOf(STRING) }),
    features: listOf(FEATURES),
    audioPrints: STRING,
    imagePrints: listOf(
      objectOf({ aspect: NUMBER, keypoints: STRING }, each('moreKeypoints part', STRING)),
    ),
    parts: listOf({ $ref: '#/components/schemas/Record' }),
    extractor: objectOf({ name: STRING, revision: INTEGER }, { decoder: STRING }),
    warnings: listOf(MESSAGE),
  },
);

const DISTANCES = {
  type: 'object',
  additionalProperties: objectOf(each('distance bits', INTEGER)),
};

const PLACE = {
  ...each('offset size', NUMBER),
  ...each('unit part', STRING),
  region: objectOf(each('x y width height', NUMBER)),
};

const PASSAGE = objectOf(
  { mode: STRING, ...each('distance bits', INTEGER), query: objectOf({}, PLACE) },
  { ...PLACE, isMirrored: { type: 'boolean' } },
);

const MATCH = objectOf(
  { kind: STRING, distances: DISTANCES, ...CODED },
  {
    ...DESCRIBED,
    license: STRING,
    path: { ...STRING, description: 'Only with the token' },
    query: { ...STRING, description: "The upload's name, or the path of one of its parts" },
    passages: listOf(PASSAGE),
  },
);

export const SCHEMAS = {
  Record: RECORD,
  Explanation: objectOf(
    {
      ...each('iscc readable decomposed', STRING),
      units: listOf(objectOf(each('iscc_unit readable hash_hex hash_uint hash_bits', STRING))),
    },
    { multiformat: STRING },
  ),
  Matches: objectOf(
    { total: INTEGER, matches: listOf(MATCH) },
    {
      unmatched: listOf(STRING),
      unsearched: listOf(objectOf(each('query code message', STRING), PROBLEM)),
    },
  ),
  Health: objectOf(each('status version', STRING)),
  Error: MESSAGE,
};
