import type { Subset, Work } from './oracle.ts';

/**
 * A smallest set that meets each of `sets` and contains none of `barred`; null if there is none.
 * @param least A size below which there is known to be none.
 */
export function* smallestHittingSet(
  sets: readonly Subset[],
  barred: readonly Subset[],
  least: number,
): Work<Subset | null> {
  const chosen = new Set<number>();
  /** Members that an earlier branch has tried in this very place. */
  const tried = new Set<number>();
  let wasCutShort = true;

  function* extend(unmet: readonly Subset[], room: number): Work<boolean> {
    yield;
    if (barred.some((set) => set.every((member) => chosen.has(member)))) return false;
    if (unmet.length === 0) return true;
    const open = unmet.map((set) => set.filter((member) => !tried.has(member)));
    open.sort((a, b) => a.length - b.length);
    if (open[0].length === 0) return false;
    if (countDisjoint(open) > room) {
      wasCutShort = true;
      return false;
    }
    for (const member of open[0]) {
      chosen.add(member);
      const rest = open.filter((set) => !set.includes(member));
      if (yield* extend(rest, room - 1)) return true;
      chosen.delete(member);
      tried.add(member);
    }
    for (const member of open[0]) tried.delete(member);
    return false;
  }

  for (let size = least; wasCutShort; size++) {
    wasCutShort = false;
    if (yield* extend(sets, size)) return [...chosen].sort((a, b) => a - b);
  }
  return null;
}

/** Sets that share no member each need one of their own. */
function countDisjoint(sets: readonly Subset[]): number {
  const taken = new Set<number>();
  let count = 0;
  for (const set of sets) {
    if (set.some((member) => taken.has(member))) continue;
    for (const member of set) taken.add(member);
    count++;
  }
  return count;
}
