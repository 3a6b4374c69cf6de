/** From files with their codes to groups. It reads no file itself, so it runs in browsers too. */
import type { CodedFile } from './coded-file.ts';
import { confirmCopies } from './confirm.ts';
import { describeGroup, type CopySet } from './describe.ts';
import type { FileGroup } from './group.ts';
import { cautious, type Inquiry } from './inquiry.ts';
import { joinSimilar } from './similar.ts';
import { versionsOf, type Version } from './version.ts';

type Sets = [CopySet, ...CopySet[]];

/** Each group as its sets of copies, the central one first. */
async function lookInto(versions: readonly Version[], inquiry: Inquiry): Promise<Sets[]> {
  const copies = await confirmCopies(versions, inquiry);
  const similar = await joinSimilar([...copies.keys()], inquiry);
  const members = new Set([...similar.values()].flatMap((looks) => [...looks.keys()]));
  const centres = [...copies].filter(([keeper]) => !members.has(keeper));
  return centres.map(([centre, own]) => {
    const others: CopySet[] = [];
    for (const [member, look] of similar.get(centre) ?? []) {
      const theirs = copies.get(member)!;
      // In a crowd, this may be the first look at these two.
      if (look.isSame && centre.place < member.place && theirs.length === 0) own.push(member);
      else others.push({ versions: [member, ...theirs], look });
    }
    return [{ versions: [centre, ...own] }, ...others];
  });
}

const largestIn = ({ files }: FileGroup) =>
  files.reduce((most, { filesize }) => Math.max(most, filesize), 0);

const hasSeveralFiles = ([{ versions }, other]: Sets) =>
  other !== undefined || versions.length > 1 || versions[0].files.length > 1;

function groupsOf(all: readonly Sets[], radius?: number): FileGroup[] {
  return all
    .filter(hasSeveralFiles)
    .map((sets) => describeGroup(sets, radius))
    .map((group) => ({ group, size: largestIn(group) }))
    .sort((a, b) => b.size - a.size || (a.group.files[0]!.path < b.group.files[0]!.path ? -1 : 1))
    .map(({ group }) => group);
}

export const groupByBytes = (files: readonly CodedFile[]): FileGroup[] =>
  groupsOf(versionsOf(files).map((one) => [{ versions: [one] }]));

export async function groupByLook(
  files: readonly CodedFile[],
  inquiry: Inquiry,
): Promise<FileGroup[]> {
  const sets = await lookInto(versionsOf(files), { ...inquiry, judge: cautious(inquiry.judge) });
  return groupsOf(sets, inquiry.radius);
}
