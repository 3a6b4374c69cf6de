import { spawnSync } from 'node:child_process';
import { chmodSync, mkdtempSync, rmSync, statfsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const IN_MEMORY = '/dev/shm';
const ROOM = 2 ** 31;

/** Containers often give it little room, or let no program run from it. */
function folderInMemory() {
  try {
    const { bavail, bsize } = statfsSync(IN_MEMORY);
    if (bavail * bsize < ROOM) return undefined;
    const folder = mkdtempSync(join(IN_MEMORY, 'iscc-'));
    process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
    // PostgreSQL may run under an account of its own.
    chmodSync(folder, 0o711);
    writeFileSync(join(folder, 'program'), '#!/bin/sh\n', { mode: 0o700 });
    return spawnSync(join(folder, 'program')).status === 0 ? folder : undefined;
  } catch {
    return undefined;
  }
}

export default function setUp() {
  // With this set, Node parses all its certificates at each start, which more than doubles the time
  // of a start. The tests start Node hundreds of times, and call no server outside the machine.
  delete process.env.NODE_EXTRA_CA_CERTS;
  // The tests make hundreds of databases and a sparse file of 4 GiB, which take longer on a disk.
  const folder = process.env.TMPDIR ?? folderInMemory();
  if (folder) process.env.TMPDIR = folder;
}
