import { type ConflictAtom, type FailEvent, negate } from '../../../solver-worker/api.ts';
import { type Account, actor, neverAgain } from '../../narration/sentence.ts';
import { count, listOf, type Wording } from '../../narration/wording.ts';
import type { Analysis } from './analysis.ts';

const VERDICTS: Partial<Record<string, string>> = {
  entailment: 'entailed',
  disentailment: 'disentailed',
};

function verdictOf({ actor: by }: ConflictAtom, say: Wording): string | undefined {
  return by === null || say.folds.callOf(by.constraint) ? undefined : VERDICTS[by.role];
}

/** What stands on the edges into an atom. */
export function causeOf(node: ConflictAtom, say: Wording): string {
  if (node.cause === 'decision') return 'decision';
  if (node.cause === 'nogood') return `nogood ${count(node.by)}`;
  if (node.actor === null) return 'the values it has lost';
  const verdict = verdictOf(node, say);
  const constraint = say.constraint(node.actor.constraint);
  if (verdict !== undefined) return `${verdict}: ${constraint}`;
  return node.actor.role === 'negation' ? actor(node.actor, say) : constraint;
}

export function culpritOf({ cause }: FailEvent, say: Wording): string {
  if (cause.by === 'nogood') return `nogood ${count(cause.reason.number)}`;
  if (cause.by === 'cycle')
    return listOf([...new Set(cause.constraints.map((c) => say.constraint(c)))]);
  if (cause.by !== 'constraint') return 'the search';
  return cause.role === 'negation' ? actor(cause, say) : say.constraint(cause.constraint);
}

/** One turn in words: the headline is a sentence, and the detail is one or two more. */
export function accountOfTurn(analysis: Analysis, turn: number, say: Wording): Account {
  const { nodes, level, conflict } = analysis;
  const facts = (members: readonly number[]): string =>
    listOf(members.map((node) => say.fact(nodes[node].atom)));

  if (turn === analysis.lastTurn) {
    const { nogood } = conflict.learnt;
    const { dropped } = analysis;
    const spare = dropped.length === 1 ? facts(dropped) : count(dropped.length, 'atom');
    const minimised = dropped.length === 0 ? '' : ` Left out as implied: ${spare}.`;
    const target = conflict.backTo === 0 ? 'the root' : `level ${conflict.backTo}`;
    return {
      headline: `N${neverAgain(nogood, say).slice(1)}.`,
      detail: `Search goes back to ${target}, where this forces ${say.fact(negate(nogood[0]))}.${minimised}`,
    };
  }

  const left = analysis.cut(turn).filter((node) => nodes[node].level >= level).length;
  const outlook =
    turn === analysis.lastTurn - 1
      ? `Of level ${level}, only ${say.fact(conflict.learnt.nogood[0])} is left in the cut, so the analysis stops.`
      : `The cut has ${count(left, 'atom')} of level ${level}, so the latest is resolved next.`;
  const brought = analysis.broughtAt(turn);
  const node = analysis.resolvedAt(turn);
  if (node === null) {
    const clash = ['cannot hold', 'cannot both hold'][brought.length - 1] ?? 'cannot all hold';
    return {
      headline: `${facts(brought)} ${clash}, by ${culpritOf(conflict.failed, say)}.`,
      detail: outlook,
    };
  }
  const [atom, cause] = [facts([node]), causeOf(nodes[node], say)];
  if (brought.length === 0)
    return { headline: `${atom} drops out: ${cause} needs no decision for it.`, detail: outlook };
  const { actor: by } = nodes[node];
  const verdict = verdictOf(nodes[node], say);
  const headline =
    by !== null && verdict !== undefined
      ? `${atom} gives way to the proof that ${say.constraint(by.constraint)} is ${verdict}: ${facts(brought)}.`
      : `${atom} gives way to its reason${nodes[node].cause === 'holes' ? '' : ` in ${cause}`}: ${facts(brought)}.`;
  return { headline, detail: outlook };
}
