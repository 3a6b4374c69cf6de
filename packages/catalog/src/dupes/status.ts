/** What the file system says of a file. */
import { statfsSync, statSync, type BigIntStats } from 'node:fs';
import { toFsPath } from '@iscc-kit/batch/internal/paths';
import type { Status } from '../match/groups/coded-file.ts';

/** Linux's numbers of the file systems that give one file one inode number, whatever name it is reached by. */
const TRUE_INODES = new Set([
  0xef53, // ext2, ext3 and ext4
  0x58465342, // XFS
  0x9123683e, // Btrfs
  0x2fc12fc1, // ZFS
  0xf2f52010, // F2FS
  0x01021994, // tmpfs
  0x794c7630, // overlayfs
  0x4d44, // FAT
  0x2011bab0, // exFAT
]);
const FUSE = 0x65735546;

function fileSystemOf(path: string): number | undefined {
  try {
    return process.platform === 'linux' ? statfsSync(toFsPath(path)).type : undefined;
  } catch {
    return undefined;
  }
}

const SECOND = 1_000_000_000n;
const MICROSECOND = 1000n;

/** Another view of a disk may round its times, some to whole seconds. */
function areOneTime(a: bigint, b: bigint): boolean {
  const grain = a % SECOND === 0n || b % SECOND === 0n ? SECOND : MICROSECOND;
  return a - b < grain && b - a < grain;
}

/** Its texts are made when asked for, as most files' never are. */
export class FileStatus implements Status {
  readonly size: number;
  readonly modified: bigint;
  readonly links: number;
  readonly #changed: bigint;
  readonly #born: bigint;
  readonly #device: bigint;
  readonly #number: bigint;
  readonly #findSystem: () => number | undefined;
  #fileSystem?: number;

  constructor(stats: BigIntStats, findSystem: () => number | undefined) {
    const { size, mtimeNs, ctimeNs, birthtimeNs, dev, ino, nlink } = stats;
    this.size = Number(size);
    this.modified = mtimeNs;
    this.links = Number(nlink);
    this.#findSystem = findSystem;
    this.#changed = ctimeNs;
    this.#born = birthtimeNs;
    this.#device = dev;
    this.#number = ino;
  }

  get inode(): string | undefined {
    return this.#number ? `${this.#device} ${this.#number}` : undefined;
  }

  get stamp(): string {
    return `${this.size} ${this.modified} ${this.#changed} ${this.#number}`;
  }

  get #system(): number | undefined {
    return (this.#fileSystem ??= this.#findSystem());
  }

  /** The times of the last change of status and of birth. A system that lacks one gives 0, or repeats another. */
  get #ownTimes(): (bigint | undefined)[] {
    const isRepeated = this.#changed === this.modified && this.#system === FUSE;
    return [
      isRepeated ? undefined : this.#changed,
      this.#born === 0n || this.#born === this.#changed ? undefined : this.#born,
    ];
  }

  /**
   * A file has another device or inode number through an overlay, a share or another spelling on a FUSE mount. It
   * has the same times there, while a real copy has a birth or a change of status of its own.
   */
  mayBeSameFile(other: Status): boolean {
    if (!(other instanceof FileStatus) || !areOneTime(this.modified, other.modified)) return false;
    // Hard links are known by their inode.
    if (this.#device === other.#device && this.#number !== 0n) {
      if (this.#number === other.#number || TRUE_INODES.has(this.#system ?? 0)) return false;
    }
    const theirs = other.#ownTimes;
    return this.#ownTimes.every(
      (time, at) => time === undefined || theirs[at] === undefined || areOneTime(time, theirs[at]),
    );
  }
}

/** Undefined for what is no regular file. */
export function statusOf(path: string): Status | undefined {
  try {
    const stats = statSync(toFsPath(path), { bigint: true });
    return stats.isFile() ? new FileStatus(stats, () => fileSystemOf(path)) : undefined;
  } catch {
    return undefined;
  }
}
