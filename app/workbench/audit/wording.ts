import type { Aspect, AuditCase } from '../../../solver-worker/api.ts';
import { count } from '../../narration/wording.ts';

export const ASPECT_NAMES: Readonly<Record<Aspect, string>> = {
  soundness: 'Soundness',
  propagate: 'Posting',
  negate: 'Negation',
  entailed: 'Entailment',
  disentailed: 'Disentailment',
};

export const FAULT_NAMES: Readonly<Record<AuditCase['fault'], string>> = {
  'lost-solution': 'A solution is lost',
  'invented-solution': 'A non-solution is accepted',
  'wrong-verdict': 'A wrong verdict',
  slept: 'A watch slept through a verdict',
  'impossible-watch': 'A watch on something already gone',
  exception: 'An exception',
  unsteady: 'The same domains give different results',
  'missed-verdict': 'A missed verdict',
  'missed-pruning': 'A missed pruning',
};

const PASSED: Readonly<Record<Aspect, string>> = {
  soundness: 'Nothing wrong',
  propagate: 'No pruning missed',
  negate: 'No pruning missed',
  entailed: 'No verdict missed',
  disentailed: 'No verdict missed',
};

export const DETOUR =
  'This happens only after backtracking, which frees variables and leaves the watches where they were. The stepper goes straight to these domains, and shows what should happen.';

/** Weak, not wrong: search still finds the right solutions. */
export function isWeakness({ fault }: AuditCase): boolean {
  return fault === 'missed-verdict' || fault === 'missed-pruning';
}

export function passedText(aspect: Aspect, cases: number): string {
  return `${PASSED[aspect]} in ${count(cases)} cases.`;
}

/** The call and its domains, at the faulty step. */
export function situationOf({ call, variables, b }: AuditCase): string {
  const domains = variables.map(({ name, values }) =>
    values.length === 1 ? `${name} = ${values[0]}` : `${name} ∈ {${values.join(', ')}}`,
  );
  const constraint = b === false ? `not ${call}` : call;
  return domains.length === 0 ? constraint : `${constraint} with ${domains.join(', ')}`;
}

/** @param isUsers Whether the parts go by the names of the user's functions. */
export function explain(found: AuditCase, isUsers: boolean): string {
  const { part, kept, variables } = found;
  const builtInName = part === null ? 'constraint' : ASPECT_NAMES[part].toLowerCase();
  const isCheck = part === 'entailed' || part === 'disentailed';
  const who =
    isUsers && part !== null ? `${part}()` : `the ${builtInName}${isCheck ? ' check' : ''}`;
  const values = found.assignment?.map((value, x) => `${variables[x]?.name} = ${value}`);
  const assignment = values?.join(', ') || 'the call as it stands';
  const wanted = part === 'propagate' || part === 'entailed' ? 'true' : 'false';
  const contrary = wanted === 'true' ? 'false' : 'true';

  switch (found.fault) {
    case 'lost-solution':
      return `It is ${wanted} for ${assignment}, and yet ${who} rules that out.`;
    case 'invented-solution':
      return `It is ${contrary} for ${assignment}, and yet ${who} does not fail.`;
    case 'wrong-verdict':
      return `It is ${contrary} for ${assignment}, and yet ${who} says yes.`;
    case 'slept':
      return `Here ${who} would say yes, but none of its watches woke it.`;
    case 'impossible-watch':
      return `Here ${who} watches something that is no longer possible.`;
    case 'exception':
      return found.error?.message ?? '';
    case 'unsteady':
      return 'A fresh start on these domains ends otherwise. Look for a propagator that watches too little, or for something remembered between runs.';
    case 'missed-verdict':
      return `It is ${wanted} whichever values are taken, but ${who} says “not yet”.`;
    case 'missed-pruning':
      return kept === null
        ? `It cannot be ${wanted}, but ${who} does not fail.`
        : `It cannot be ${wanted} with ${kept.variable} = ${kept.value}, but ${who} keeps that value.`;
  }
}
