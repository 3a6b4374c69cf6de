/** From files with their codes to groups. It reads no file itself, so it runs in browsers too. */
import type { CodedFile } from './coded-file.ts';
import { confirmCopies } from './confirm.ts';
import { describeGroup, type Member, type Sets } from './describe.ts';
import type { FileGroup } from './group.ts';
import { cautious, type GroupOptions } from './asking.ts';
import { joinSimilar } from './similar.ts';
import { mayReplace } from './verdicts.ts';
import { versionsOf, type Version } from './version.ts';

async function lookInto(versions: readonly Version[], options: GroupOptions): Promise<Sets[]> {
  const sets = new Map((await confirmCopies(versions, options)).map((set) => [set.keeper, set]));
  const similar = await joinSimilar([...sets.keys()], options);
  const members = new Set([...similar.values()].flatMap((looks) => [...looks.keys()]));
  return [...sets.values()]
    .filter(({ keeper }) => !members.has(keeper))
    .map((centre) => {
      const copies = [...centre.copies];
      const others: Member[] = [];
      for (const [member, look] of similar.get(centre.keeper) ?? []) {
        const set = sets.get(member)!;
        // In a crowd, or for two that match only by a variant, this may be the first look at them.
        const isCopy = set.copies.length === 0 && mayReplace(centre.keeper, look.advantages?.b);
        if (isCopy) copies.push(member);
        else others.push({ ...set, look });
      }
      return [{ ...centre, copies }, ...others];
    });
}

const largestIn = ({ files }: FileGroup) =>
  files.reduce((most, { filesize }) => Math.max(most, filesize), 0);

const hasSeveralFiles = ([{ keeper, copies }, other]: Sets) =>
  other !== undefined || copies.length > 0 || keeper.files.length > 1;

function groupsOf(all: readonly Sets[], radius?: number): FileGroup[] {
  return all
    .filter(hasSeveralFiles)
    .map((sets) => describeGroup(sets, radius))
    .map((group) => ({ group, size: largestIn(group) }))
    .sort((a, b) => b.size - a.size || (a.group.files[0]!.path < b.group.files[0]!.path ? -1 : 1))
    .map(({ group }) => group);
}

export const groupByBytes = (files: readonly CodedFile[]): FileGroup[] =>
  groupsOf(versionsOf(files).map((keeper) => [{ keeper, copies: [], advantages: [] }]));

export async function groupByLook(
  files: readonly CodedFile[],
  options: GroupOptions,
): Promise<FileGroup[]> {
  const sets = await lookInto(versionsOf(files), { ...options, judge: cautious(options.judge) });
  return groupsOf(sets, options.radius);
}
