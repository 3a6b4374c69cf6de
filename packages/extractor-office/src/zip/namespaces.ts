/** A document may choose any prefixes. The readers know each namespace by its usual one. */
const ooxml = (prefix: string, area: string, name: string): [string, string][] => [
  [`http://schemas.openxmlformats.org/${area}/2006/${name}`, prefix],
  [`http://purl.oclc.org/ooxml/${area}/${name}`, prefix],
];
const odf = (prefix: string, name = prefix): [string, string] => [
  `urn:oasis:names:tc:opendocument:xmlns:${name}:1.0`,
  prefix,
];

export const PREFIXES: ReadonlyMap<string, string> = new Map([
  ...ooxml('w', 'wordprocessingml', 'main'),
  ...ooxml('p', 'presentationml', 'main'),
  ...ooxml('x', 'spreadsheetml', 'main'),
  ...ooxml('a', 'drawingml', 'main'),
  ...ooxml('r', 'officeDocument', 'relationships'),
  ...ooxml('m', 'officeDocument', 'math'),
  ['http://schemas.openxmlformats.org/markup-compatibility/2006', 'mc'],
  ['urn:schemas-microsoft-com:vml', 'v'],
  ['http://www.w3.org/XML/1998/namespace', 'xml'],
  ['http://openoffice.org/2009/office', 'officeooo'],
  ['http://purl.org/dc/elements/1.1/', 'dc'],
  ['http://purl.org/dc/elements/1.0/', 'dc'],
  ['http://www.w3.org/2000/svg', 'svg'],
  ...['office', 'text', 'table', 'meta', 'presentation', 'manifest', 'style'].map((name) =>
    odf(name),
  ),
  odf('draw', 'drawing'),
  odf('number', 'datastyle'),
  odf('svg', 'svg-compatible'),
]);
