import { rangesOf, valuesOf } from '../../engine/ranges.ts';
import type { AuditPlan } from '../definition.ts';

/** Writes out the array of sets that a list of triples stands for: an index, and the ends of a range. */
function writeSets(triples: string, count: number): string {
  const cells: number[] = JSON.parse(triples);
  const sets = Array.from({ length: count }, (): number[] => []);
  for (let at = 0; at < cells.length; at += 3) {
    const [index, min, max] = cells.slice(at, at + 3);
    for (let value = min; value <= max; value++) sets[index - 1].push(value);
  }
  return `[${sets.map((set) => `{${valuesOf(rangesOf(set)).join(', ')}}`).join(', ')}]`;
}

const writeDiagram: AuditPlan['write'] = (args) =>
  args.slice(0, 7).with(5, writeSets(args[7], Number(args[3])));

const regular: AuditPlan = {
  draws: {
    x: [1, 3],
    Q: () => 3,
    S: () => 2,
    d: { values: [0, 3], length: () => 6 },
    q0: [1, 3],
    F: [1, 3],
  },
  write: (args) => args.with(3, `array2d(1..3, 1..2, ${args[3]})`),
};

/** Random transitions leave states 1 and 2. A word can only end in the other two. */
const regular_nfa: AuditPlan = {
  draws: {
    x: [1, 3],
    Q: () => 4,
    S: () => 2,
    d: () => [],
    q0: [1, 2],
    F: [1, 4],
    members: { values: [1, 4], length: () => 3 * 9 },
  },
  write: (args) => args.slice(0, 6).with(3, `array2d(1..4, 1..2, ${writeSets(args[6], 8)})`),
};

/** One diagram whose paths part and meet again, since the labels that leave a node may not overlap. */
const mdd: AuditPlan = {
  draws: {
    x: { values: [0, 4], length: () => 3 },
    N: () => 5,
    level: () => [1, 2, 2, 3, 3],
    E: () => 8,
    from: () => [1, 1, 2, 2, 3, 3, 4, 5],
    label: () => [],
    to: () => [2, 3, 4, 5, 4, 5, 0, 0],
    members: () => [1, 1, 1, 2, 2, 3, 3, 1, 2, 4, 3, 4, 5, 3, 3, 6, 0, 1, 7, 1, 3, 8, 3, 4],
  },
  write: writeDiagram,
};

/** Two paths with random labels. */
const mdd_nondet: AuditPlan = {
  draws: {
    x: { values: [2, 5], length: () => 3 },
    N: () => 5,
    level: () => [1, 2, 2, 3, 3],
    E: () => 6,
    from: () => [1, 1, 2, 3, 4, 5],
    label: () => [],
    to: () => [2, 3, 4, 5, 0, 0],
    members: { values: [1, 6], length: () => 3 * 20 },
  },
  write: writeDiagram,
};

export const AUDIT_PLANS = { regular, regular_nfa, mdd, mdd_nondet };
