import type { Arc } from '../../algorithms/layered-graph.ts';
import type { Range } from '../../engine/ranges.ts';
import type { Call } from '../call.ts';
import { decisionDiagram, type Diagram, unrolled } from './diagrams.ts';

/** One range of one set in an array of sets, whose entries count from 0. */
interface Member {
  readonly entry: number;
  readonly range: Range;
}

/** Our library appends an array of sets again, as triples: an index, and the ends of a range. */
function readMembers(call: Call, position: number, entries: number): Member[] {
  const cells = call.ints(position);
  if (cells.length % 3 !== 0) throw call.mismatch(position, 'made of triples');
  const members = Array.from({ length: cells.length / 3 }, (_, i): Member => {
    const [index, min, max] = cells.slice(3 * i, 3 * i + 3);
    if (index < 1 || index > entries) throw call.mismatch(position, `indexed within 1..${entries}`);
    return { entry: index - 1, range: [min, max] };
  });
  return members.filter(({ range: [min, max] }) => min <= max);
}

/** The third argument: the symbols 1..S, or a set of them. */
export function readAlphabet(call: Call, isSet: boolean): Range {
  const symbols: readonly Range[] = isSet ? call.set(2) : [[1, call.int(2)]];
  if (symbols.length !== 1 || symbols[0][0] > symbols[0][1])
    throw call.mismatch(2, 'a non-empty range of symbols');
  return symbols[0];
}

/** `(x, Q, S, d, q0, F)`, where `d` has a state, or 0, for each state and symbol. */
export function readDfa(call: Call, alphabet: Range, length: number): Diagram {
  const [stateCount, targets] = [call.int(1), call.ints(3)];
  if (targets.length !== stateCount * (alphabet[1] - alphabet[0] + 1))
    throw call.mismatch(3, 'a state for each state and symbol');
  if (targets.some((to) => to < 0 || to > stateCount)) throw call.mismatch(3, 'made of states');
  const arcs = targets.map((to, entry) => transition(alphabet, entry, to));
  return readAutomaton(call, arcs, length);
}

/** `(x, Q, S, d, q0, F, members of d)`, where `d` has a set of states for each state and symbol. */
export function readNfa(call: Call, alphabet: Range, length: number): Diagram {
  const stateCount = call.int(1);
  const members = readMembers(call, 6, stateCount * (alphabet[1] - alphabet[0] + 1));
  const arcs: Arc[] = [];
  for (const { entry, range } of members) {
    if (range[0] < 1 || range[1] > stateCount) throw call.mismatch(3, 'made of sets of states');
    for (let to = range[0]; to <= range[1]; to++) arcs.push(transition(alphabet, entry, to));
  }
  return readAutomaton(call, arcs, length);
}

function transition([first, last]: Range, entry: number, to: number): Arc {
  const symbolCount = last - first + 1;
  const symbol = first + (entry % symbolCount);
  return { from: Math.floor(entry / symbolCount) + 1, values: [symbol, symbol], to };
}

function readAutomaton(call: Call, arcs: readonly Arc[], length: number): Diagram {
  const [stateCount, start, accepting] = [call.int(1), call.int(4), call.set(5)];
  if (start < 1 || start > stateCount) throw call.mismatch(4, 'a state');
  return unrolled({ stateCount, arcs, start, accepting }, length);
}

/** `(x, N, level, E, from, label, to, members of label)`. */
export function readMdd(call: Call, length: number): Diagram {
  const [levels, tails, heads] = [call.ints(2), call.ints(4), call.ints(6)];
  const levelOf = (node: number): number => (node === 0 ? length + 1 : levels[node - 1]);
  if (tails.some((node) => node < 1 || node > levels.length))
    throw call.mismatch(4, 'made of nodes');
  if (heads.length !== tails.length || heads.some((to, e) => levelOf(to) !== levelOf(tails[e]) + 1))
    throw call.mismatch(6, 'a node of the next level for each edge');
  const edges = readMembers(call, 7, tails.length).map(({ entry, range }) => ({
    from: tails[entry],
    values: range,
    to: heads[entry],
  }));
  return decisionDiagram(levels, edges, length);
}
