import type { AspectResult, Outcome } from './audit-plan.ts';
import type { Aspect, AuditCase, Strength, Tried } from './protocol.ts';

export const ASPECT_NAMES: Readonly<Record<Aspect, string>> = {
  soundness: 'Soundness',
  propagate: 'Posting',
  negate: 'Negation',
  entailed: 'Entailment',
  disentailed: 'Disentailment',
};

const FAULT_NAMES: Readonly<Record<AuditCase['fault'], string>> = {
  'lost-solution': 'A solution is lost',
  'invented-solution': 'A non-solution is accepted',
  'wrong-verdict': 'A wrong verdict',
  slept: 'A watch slept through a verdict',
  'missed-wake-up': 'A propagator slept through a change',
  'impossible-watch': 'A watch on something already gone',
  endless: 'An endless loop',
  'wrong-reason': 'A wrong reason',
  exception: 'An exception',
  unsteady: 'The same domains give different results',
  'missed-verdict': 'A missed verdict',
  'missed-pruning': 'A missed pruning',
};

export const OUTCOME_NAMES: Readonly<Record<Outcome, string>> = {
  passed: 'passed',
  wrong: 'wrong',
  'below-claim': 'too weak',
  weak: 'weak',
  'left-out': 'left out',
  'no-claim': 'no claim',
};

const PASSED: Readonly<Record<Strength, string>> = {
  sound: 'Nothing wrong',
  domain: 'Domain consistent: no pruning missed',
  bounds: 'Bounds consistent: no bound missed',
  complete: 'No verdict missed',
};

const CLAIMED: Readonly<Record<Strength, string>> = {
  sound: 'sound',
  domain: 'domain consistent',
  bounds: 'bounds consistent',
  complete: 'complete',
};

export const DETOUR =
  'No search of a model backtracks in that order, so the stepper goes straight to these domains, and shows what should happen.';

/** The fault's name, or what was tried without finding one. */
export function headlineOf({ outcome, strength, tried, found }: AspectResult): string {
  if (found !== null) {
    const name = FAULT_NAMES[found.fault];
    if (outcome === 'below-claim') return `${name}: claimed to be ${CLAIMED[strength]}, and is not`;
    return outcome === 'weak' ? `${name}: weak, not wrong` : name;
  }
  if (tried !== null) return `${PASSED[strength]} in ${sizesOf(tried)}.`;
  return outcome === 'left-out'
    ? 'It waits until every variable is fixed.'
    : 'Only soundness is claimed.';
}

function sizesOf({ cases, longest, values }: Tried): string {
  const sizes = [
    ...(longest === null ? [] : [`arrays of up to ${longest}`]),
    ...(values === null ? [] : [`values in ${values[0]}..${values[1]}`]),
  ];
  const counted = `${cases.toLocaleString('en')} ${cases === 1 ? 'case' : 'cases'}`;
  return sizes.length === 0 ? counted : `${counted}, with ${sizes.join(' and ')}`;
}

/** The call and its domains, before the faulty step. */
export function situationOf({ call, before, b }: AuditCase): string {
  const domains = before.map(({ name, values }) =>
    values.length === 1 ? `${name} = ${values[0]}` : `${name} ∈ {${values.join(', ')}}`,
  );
  const constraint = b === false ? `not ${call}` : call;
  return domains.length === 0 ? constraint : `${constraint} with ${domains.join(', ')}`;
}

/** @param isUsers Whether the parts go by the names of the user's functions. */
export function explain(found: AuditCase, isUsers: boolean): string {
  return [faultOf(found, isUsers), ...circumstancesOf(found)].join(' ');
}

function circumstancesOf({ fault, neighbour, needsBacktracking }: AuditCase): string[] {
  if (neighbour !== null) {
    return [
      `This happens only in a model that also calls ${neighbour}. Look for state that the calls share, because setup does not return it.`,
    ];
  }
  if (!needsBacktracking) return [];
  return fault === 'slept' || fault === 'missed-wake-up'
    ? [
        'This happens only after backtracking, which frees variables and leaves the watches where they were.',
      ]
    : [
        'This happens only after backtracking. Look for state that is outside a cell, or changed in place.',
      ];
}

function faultOf(found: AuditCase, isUsers: boolean): string {
  const { part, kept, variables } = found;
  const builtInName = part === null ? 'constraint' : ASPECT_NAMES[part].toLowerCase();
  const isCheck = part === 'entailed' || part === 'disentailed';
  const who =
    isUsers && part !== null ? `${part}()` : `the ${builtInName}${isCheck ? ' check' : ''}`;
  const values = found.assignment?.map((value, x) => `${variables[x]?.name} = ${value}`);
  const assignment = values?.length ? ` for ${values.join(', ')}` : '';
  const wanted = part === 'propagate' || part === 'entailed' ? 'true' : 'false';
  const contrary = wanted === 'true' ? 'false' : 'true';

  switch (found.fault) {
    case 'lost-solution':
      return `It is ${wanted}${assignment}, and yet ${who} rules that out.`;
    case 'invented-solution':
      return `It is ${contrary}${assignment}, and yet ${who} does not fail.`;
    case 'wrong-verdict':
      return `It is ${contrary}${assignment}, and yet ${who} says yes.`;
    case 'slept':
      return `Here ${who} would say yes, but none of its watches woke it.`;
    case 'missed-wake-up':
      return `Here ${who} would prune or fail, but none of its watches woke it.`;
    case 'impossible-watch':
      return `Here ${who} watches something that is no longer possible.`;
    case 'wrong-reason': {
      const atoms = found.reason?.map((atom) => `${atom.variable} ${atom.relation} ${atom.value}`);
      const reason = atoms?.length ? `its reason, ${atoms.join(' and ')},` : 'its empty reason';
      const against = `It is ${isCheck ? contrary : wanted}${assignment}`;
      return (
        found.error?.message ??
        `What ${who} infers is right here, but ${reason} does not imply it. ${against}, which that reason allows.`
      );
    }
    case 'endless':
    case 'exception':
      return found.error?.message.replace(/[^.!?]$/, '$&.') ?? '';
    case 'unsteady':
      return found.error === null
        ? 'A fresh start on these domains ends otherwise. Look for state that is out of date.'
        : `${found.error.message.replace(/\.$/, '')}. This happens if the domains have changed before its first run.`;
    case 'missed-verdict':
      return `It is ${wanted} whichever values are taken, but ${who} says “not yet”.`;
    case 'missed-pruning':
      return kept === null
        ? `It cannot be ${wanted}, but ${who} does not fail.`
        : `It cannot be ${wanted} with ${kept.variable} = ${kept.value}, but ${who} keeps that value.`;
  }
}
