/** The Open Packaging Conventions: parts find each other through relationships. */
import { rulesOf, type Role } from '../../profile.ts';
import { resolvePath, type Archive } from '../archive.ts';
import { damaged } from '../damaged.ts';
import { elementsOf, type Element } from '../xml.ts';

const STRICT = 'http://purl.oclc.org/ooxml/';

interface Link {
  /** The last word of the relationship's type, which the strict and transitional forms share. */
  readonly type: string;
  readonly path: string;
}

function byId(links: Iterable<[string | undefined, Link]>) {
  return [...links].sort(([one = ''], [other = '']) => (one < other ? -1 : 1));
}

/** An address as Tika writes it. */
const escaped = (address: string) => address.replace(/[^!-~]+/g, (run) => encodeURI(run));

export class Relationships {
  /** Those that lead out of the package, with their address as the path. */
  readonly #outside = new Map<string | undefined, Link>();
  /** Whether they are in the strict form of the standard. */
  isStrict = false;
  readonly #archive: Archive;
  readonly #source: string;
  readonly #links = new Map<string | undefined, Link>();

  private constructor(archive: Archive, source: string) {
    this.#archive = archive;
    this.#source = source;
  }

  /** Those of the part at `source`, or of the package for `''`. */
  static async of(archive: Archive, source: string): Promise<Relationships> {
    const relationships = new Relationships(archive, source);
    const path = resolvePath(source, `_rels/${source.split('/').at(-1)}.rels`);
    if (source !== '' && !archive.has(path)) return relationships;
    for (const element of await elementsOf(archive, path, 'Relationship')) {
      const isOutside = element.attribute('TargetMode') === 'External';
      relationships.isStrict ||= element.attribute('Type')?.startsWith(STRICT) ?? false;
      const target = element.attribute('Target') ?? '';
      (isOutside ? relationships.#outside : relationships.#links).set(element.attribute('Id'), {
        type: element.attribute('Type')?.split('/').at(-1) ?? '',
        path: isOutside ? target : resolvePath(source, target),
      });
    }
    return relationships;
  }

  find(id: string): Link | undefined {
    return this.#links.get(id);
  }

  ofType(...types: string[]): string[] {
    return [...this.#links.values()]
      .filter(({ type }) => types.includes(type))
      .map(({ path }) => path);
  }

  /** The parts of these types that are there, by their ids as strings: `rId10` comes before `rId2`. */
  stored(...types: string[]): string[] {
    return byId(this.#links)
      .filter(([, { type, path }]) => types.includes(type) && this.#archive.has(path))
      .map(([, { path }]) => path);
  }

  /** As `stored`, for parts whose text has `role`. There are none if that doesn't count. */
  counted(role: Role, type: string): string[] {
    return rulesOf(this.#archive.options).counts(role) ? this.stored(type) : [];
  }

  /** The targets of the hyperlinks, by id and in the order of `stored`. */
  addresses(): Map<string | undefined, string> {
    const addresses = new Map<string | undefined, string>();
    for (const [id, { type, path }] of byId([...this.#outside, ...this.#links])) {
      if (type !== 'hyperlink') continue;
      // A link within the workbook is only a fragment, such as #Sheet1!A1.
      addresses.set(id, escaped(this.#outside.has(id) ? path : path.replace(/^[^#]*#/, '#')));
    }
    return addresses;
  }

  /** The part that an attribute of `element` refers to. */
  target(element: Element, attribute = 'r:id'): string {
    const link = this.#links.get(element.attribute(attribute));
    if (!link) throw damaged(`a ${element.local} in ${this.#source} refers to a missing part`);
    return link.path;
  }
}

export async function openPackage(archive: Archive) {
  const root = await Relationships.of(archive, '');
  const [main] = root.ofType('officeDocument');
  if (main === undefined) throw damaged('it has no main part');
  archive.expect([main]);
  const metadataParts = root.ofType('core-properties', 'custom-properties', 'customProperties');
  return { main, links: await Relationships.of(archive, main), metadataParts };
}

/** Gives the media type that the package states for a part, in lower case, or `''`. */
export async function readContentTypes(archive: Archive): Promise<(path: string) => string> {
  const types = new Map<string, string>();
  for (const element of await elementsOf(archive, '[Content_Types].xml', 'Default', 'Override')) {
    const key = element.attribute('PartName') ?? element.attribute('Extension') ?? '';
    const [type = ''] = (element.attribute('ContentType') ?? '').split(';');
    types.set(key.toLowerCase(), type.trim().toLowerCase());
  }
  return (path) => {
    const name = `/${path.toLowerCase()}`;
    return types.get(name) ?? types.get(name.slice(name.lastIndexOf('.') + 1)) ?? '';
  };
}
