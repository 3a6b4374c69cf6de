import type { IsccError } from '@iscc-kit/codec';

/** The first 64 bits of a print, in four unsigned bands of 16, the most significant first. */
export type Bands = readonly [number, number, number, number];

export interface Head {
  /** Under 2^15. Heads of different kinds never match. */
  readonly kind: number;
  readonly bands: Bands;
}

/** One file in one edition. `path` and `json` are well-formed text with no control characters. */
export interface Row {
  readonly path: string;
  readonly edition: string;
  readonly json: string;
}

/** Whatever the database knows a row by. */
export type RowId = number | string;

export interface NewRow extends Row {
  readonly heads: readonly Head[];
  /** The row is there with these very heads, so a store may leave them as they are. */
  readonly hasSameHeads?: boolean;
}

/** Paths from `from` up to but not including `to`, in the order of their UTF-8. */
export interface KeyRange {
  readonly from: string;
  readonly to?: string;
}

export interface Probe extends Head {
  readonly radius: number;
  /**
   * For each band, the values to look up. Absent where they would be so many that a scan is quicker.
   */
  readonly values?: readonly (readonly number[])[];
}

export interface StoreAccess {
  /** Adds rows with their heads, replacing those of the same path and edition. No key comes twice. */
  write(rows: readonly NewRow[]): Promise<void>;
  /**
   * Reads the rows that there are of some keys, and writes those that `change` makes of them, with no other
   * writer between. Without it, the catalog does that in a `transaction`, which holds up all other writers.
   */
  update?(
    keys: readonly Omit<Row, 'json'>[],
    change: (rows: readonly Row[]) => NewRow[],
  ): Promise<void>;
  /** Ordered by path, then edition. `after` is the last row of the page before. */
  read(range: KeyRange, limit: number, after?: Omit<Row, 'json'>): Promise<Row[]>;
  /** In one edition or in all. Gives the keys of what it removed. */
  delete(range: KeyRange, edition?: string): Promise<Omit<Row, 'json'>[]>;
  /** The rows that have a head within the radius of one of the probes, ranked by `Votes`. */
  find(probes: readonly Probe[]): Promise<RowId[]>;
  /** In the order asked for, and without those that are gone. */
  rowsOf(ids: readonly RowId[]): Promise<Row[]>;
}

/** Each call is atomic, and durable once it has returned. Failures are `IsccError`s. */
export interface Store extends StoreAccess {
  /** All of `work` or none of it. No two of these overlap, in any process. */
  transaction<T>(work: (store: StoreAccess) => Promise<T>): Promise<T>;
  /** Whether a write failed with this error because the catalog may only be read. */
  isReadOnly?(error: IsccError): boolean;
  close(): Promise<void>;
}
