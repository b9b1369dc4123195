import {
  type Actor,
  type Atom,
  type BacktrackEvent,
  type Cause,
  type CheckEvent,
  type DoneEvent,
  type Evidence,
  type FailEvent,
  type FireEvent,
  type Frame,
  type GlobalView,
  type Literal,
  type PostEvent,
  type PruneEvent,
  type Range,
  rangesSize,
  type Step,
  type StepEvent,
  subjectOf,
  type Var,
} from '../../solver-worker/api.ts';
import { phraseOf } from './phrase.ts';
import { reasonOf } from './subject.ts';
import { asOperand, count, listOf, type Wording } from './wording.ts';

/** A step in words: what happened, and what there is to add. Neither ends in a full stop. */
export interface Account {
  readonly headline: string;
  readonly detail: string | null;
}

const LONGEST_LABEL = 32;

const OUTCOMES: Record<DoneEvent['outcome'], string> = {
  unsatisfiable: 'there is no solution',
  'all-solutions': 'every solution has been found',
  optimal: 'the last solution is optimal',
};

/** One plain sentence. The words "entailed" and "disentailed" mark a verdict and nothing else. */
export function sentenceOf(step: Step, say: Wording): string {
  return asSentence(accountOf(step, say));
}

export function asSentence({ headline, detail }: Account): string {
  if (detail === null) return `${headline}.`;
  return `${headline}${detail.startsWith('by ') ? ',' : ':'} ${detail}.`;
}

export function accountOf(
  { event, remaining, previousWatches, depth, lastSolution }: Step,
  say: Wording,
): Account {
  const folded = foldedAccount(event, remaining ?? [], say);
  if (folded !== null) return folded;
  switch (event.type) {
    case 'prune':
      return { headline: change(event, remaining ?? [], say), detail: pruningCause(event, say) };
    case 'fail':
      return failure(event, say);
    case 'fire':
      return firing(event, say);
    case 'check':
      return notYet(event, previousWatches, say);
    case 'verdict':
      return {
        headline: `${globalOf(event.constraint, say).label} is ${event.check === 'entailment' ? 'entailed' : 'disentailed'}`,
        detail: phraseOf(event.witness, say),
      };
    case 'post':
      return posting(event, say);
    case 'watch':
      return {
        headline: previousWatches === null ? 'Watches are placed' : 'Watches move',
        detail: `${actor(event, say)} sleeps on ${literals(event.watches, say)}`,
      };
    case 'move':
      return { headline: `Your move is ${say.restriction(event)}`, detail: null };
    case 'decision':
      if (event.impliedBy !== undefined) {
        return {
          headline: `Search goes on with ${say.restriction(event)}`,
          detail: `nogood ${count(event.impliedBy)} leaves no choice`,
        };
      }
      return event.branch === 'first'
        ? { headline: `Search tries ${say.restriction(event)}`, detail: null }
        : { headline: `Search takes the other branch, ${say.restriction(event)}`, detail: null };
    case 'backtrack':
      if (event.restart) {
        return {
          headline: 'Search restarts',
          detail: 'it undoes its open decisions, and chooses afresh',
        };
      }
      return retreat(event);
    case 'learn':
      return {
        headline: `Nogood ${count(event.number)} is learnt`,
        detail: neverAgain(event.nogood, say),
      };
    case 'rewatch':
      return {
        headline: `A watch of nogood ${count(event.number)} moves`,
        detail: `${say.fact(event.from)} now holds, so it sleeps on ${say.fact(event.to)}`,
      };
    case 'forget':
      return event.numbers === null
        ? {
            headline: 'Search stops learning',
            detail: 'it does not pay here, so every nogood goes',
          }
        : {
            headline: `Search forgets ${count(event.numbers.length, 'nogood')}`,
            detail: 'they have been of least use lately',
          };
    case 'fixpoint':
      return {
        headline: depth === 0 ? 'Propagation is at a fixpoint' : 'Fixpoint',
        detail: 'no constraint has anything more to remove',
      };
    case 'solution':
      return {
        headline: `Solution ${event.number} is found`,
        detail: event.objective === null ? null : `its objective is ${event.objective}`,
      };
    case 'done':
      return {
        headline: 'The search is over',
        detail: OUTCOMES[event.outcome] + tally(lastSolution),
      };
  }
}

/** As `accountOf`, but the fixpoint after a move says what that move did to B or to the checks. */
export function captionOf({ current, recap, globals }: Frame, say: Wording): Account | null {
  if (current === null) return null;
  const usual = accountOf(current, say);
  if (recap === null || current.depth > 0) return usual;
  const atRest = (headline: string, detail: string): Account => ({
    headline,
    detail: `${detail}. That is a fixpoint`,
  });
  const isShown = ({ global }: { readonly global: number }): boolean =>
    !say.folds.callOf(say.model.globals[global].constraint);

  if (recap.decided !== null && isShown(recap.decided)) {
    const { headline, detail } = accountOf(recap.decided.step, say);
    const { entailment, disentailment } = globals[recap.decided.global];
    const proof = [entailment, disentailment].find(({ status }) => status === 'yes')?.evidence;
    return atRest(headline, `${detail}${proof ? `, since ${phraseOf(proof, say)}` : ''}`);
  }
  const asleep = recap.asleep.filter(isShown);
  if (asleep.length === 0) return usual;
  return asleep.length === 1
    ? atRest(`The ${asleep[0].check} check slept through your move`, 'none of its watches fired')
    : atRest(
        `${count(asleep.length, 'check')} slept through your move`,
        'none of their watches fired',
      );
}

/** A step of a folded call, in the call's name. Null for any other step. */
function foldedAccount(
  event: StepEvent,
  remaining: readonly Range[],
  say: Wording,
): Account | null {
  const { constraint, variable } = subjectOf(event);
  const around = say.folds.hiding(event.type, constraint, variable);
  if (around) return { headline: `A step inside ${around.label}`, detail: 'unfold that to see it' };
  const call = say.folds.callOf(constraint);
  if (!call) return null;

  const { truth, label } = call;
  const isNegated = truth.kind === 'known' && truth.holds === false;
  const by = `by ${isNegated ? `not ${asOperand(label)}` : label}`;
  const reason = ownReason(event, say);
  const detail = reason === null ? by : by + since(reason, say);
  if (event.type === 'prune') {
    const isItsName = say.name(event.variable) === label;
    return {
      headline: change(event, remaining, say),
      detail: isItsName ? 'by its decomposition' : detail,
    };
  }
  if (variable === null || say.folds.ownerOf(variable)) return { headline: 'Failure', detail };
  return { headline: `Failure, ${say.operand(variable)} has no value left`, detail };
}

/** A step's reason, unless it speaks of what is hidden in a folded call. */
export function ownReason(event: StepEvent, { folds }: Wording): Evidence | null {
  const reason = event.type === 'verdict' ? event.witness : reasonOf(event);
  const { constraint, variable } = subjectOf(event);
  if (folds.hiding(event.type, constraint, variable)) return null;
  if (reason === null || !folds.callOf(constraint)) return reason;
  const isPlain = reason.kind === 'given' && reason.atoms.length > 0;
  return isPlain && !reason.atoms.some((atom) => folds.ownerOf(atom.variable)) ? reason : null;
}

function retreat({ depth, skipped }: BacktrackEvent): Account {
  const target = depth === 0 ? 'the root' : `depth ${depth}`;
  if (skipped === undefined)
    return {
      headline: `Search backtracks to ${target}`,
      detail: 'what was removed below it comes back',
    };
  return {
    headline: `Search jumps back to ${target}`,
    detail: `it skips ${count(skipped, 'decision')} that the nogood does not need`,
  };
}

/** "never again x ≥ 3 with y ≤ 2 and B" */
export function neverAgain(nogood: readonly Atom[], say: Wording): string {
  const [point, ...others] = nogood.map((atom) => say.fact(atom));
  return `never again ${point}${others.length === 0 ? '' : ` with ${listOf(others)}`}`;
}

function tally(last: Step['lastSolution']): string {
  if (last === undefined) return '';
  return last.objective === null
    ? `, ${count(last.number)} in all`
    : `, and its objective is ${last.objective}`;
}

/** The global, with a long label cut down: the card spells it out. */
function globalOf(constraint: number, { model }: Wording): GlobalView {
  const { global } = model.constraints[constraint];
  if (global === null) throw new Error(`Constraint ${constraint} is not a global constraint.`);
  const view = model.globals[global];
  if (view.label.length <= LONGEST_LABEL) return view;
  if (view.brief) return { ...view, label: view.brief };
  const { name, args } = view.written ?? { name: view.name, args: view.argumentLabels };
  // A comparison such as `count(x, 1) > 2` is no list of arguments to cut.
  if (asOperand(view.label) !== view.label) return view;
  // A comprehension may have a shorter name: that of the array which it spells out.
  const firsts = [args.at(0), name === view.name ? view.argumentLabels.at(0) : undefined];
  const first = firsts.find((text) => text && text.length <= LONGEST_LABEL / 3);
  return { ...view, label: `${name}(${first ? `${first}, ` : ''}…)` };
}

/** Who acted: the constraint, or the part of its reification that was running. */
export function actor({ constraint, role }: Actor, say: Wording): string {
  // The further rules of a posted global are plain propagators, and go by its name.
  const isOwnRule =
    role === 'plain' &&
    say.model.globals[say.model.constraints[constraint]?.global ?? -1]?.mode === 'posted';
  if (!isOwnRule && (role === 'plain' || role === 'switch')) return say.constraint(constraint);
  const { label } = globalOf(constraint, say);
  if (role === 'posting' || isOwnRule) return label;
  return role === 'negation' ? `not ${asOperand(label)}` : `the ${role} check of ${label}`;
}

function change(
  { variable, removed }: PruneEvent,
  remaining: readonly Range[],
  say: Wording,
): string {
  const name = say.operand(variable);
  if (rangesSize(remaining) !== 1) return `${name} loses ${say.ranges(variable, removed)}`;
  const becomes = `becomes ${say.value(variable, remaining[0][0])}`;
  const isBoolean = say.model.variables[variable].kind === 'bool';
  return isBoolean
    ? `${name} ${becomes}`
    : `${name} loses ${say.ranges(variable, removed)}, so it ${becomes}`;
}

/** Nothing, if the reason would only repeat the constraint. */
function since(reason: Evidence, say: Wording): string {
  const isBare = reason.variables.length === 0 && reason.values.length === 0;
  return isBare ? '' : `, since ${phraseOf(reason, say)}`;
}

function cause(from: Cause, say: Wording): string {
  if (from.by === 'move') return 'by your move';
  if (from.by === 'search') return 'by the search decision';
  if (from.by === 'cycle') {
    const constraints = listOf([
      ...new Set(from.constraints.map((constraint) => say.constraint(constraint))),
    ]);
    return `by ${constraints} together${since(from.reason, say)}`;
  }
  if (from.by === 'nogood') {
    const { number, atoms } = from.reason;
    return `by nogood ${count(number)}${atoms.length === 0 ? '' : `, since ${phraseOf(from.reason, say)}`}`;
  }
  if (from.by !== 'constraint') return 'the next solution must beat the last';
  if (from.role === 'entailment' || from.role === 'disentailment') {
    return `${globalOf(from.constraint, say).label} ${from.role === 'entailment' ? 'is sure to hold' : 'cannot hold'}`;
  }
  const by = `by ${actor(from, say)}`;
  return by + since(from.reason, say);
}

/** An expression's variable is named after the constraint that defines it, and once is enough. */
function pruningCause({ variable, cause: from }: PruneEvent, say: Wording): string {
  const isDefinition =
    from.by === 'constraint' &&
    from.role === 'plain' &&
    say.constraint(from.constraint) === say.name(variable);
  return isDefinition ? phraseOf(from.reason, say) : cause(from, say);
}

function failure({ cause: from, emptied }: FailEvent, say: Wording): Account {
  if (emptied !== null && say.model.variables[emptied].origin !== 'constant')
    return {
      headline: `Failure, ${say.operand(emptied)} has no value left`,
      detail: cause(from, say),
    };
  if (from.by !== 'constraint') return { headline: 'Failure', detail: cause(from, say) };

  return {
    headline: 'Failure',
    detail: `${actor(from, say)} cannot hold${since(from.reason, say)}`,
  };
}

function literals(watches: readonly Literal[], say: Wording): string {
  return watches.length === 0
    ? 'nothing'
    : listOf([...new Set(watches.map((literal) => say.literal(literal)))]);
}

function firing(event: FireEvent, say: Wording): Account {
  const { variable, kind, value } = event.literal;
  const name = say.operand(variable);
  const news = {
    '=': `${name} lost ${say.value(variable, value)}`,
    '<=': `${name} can no longer be ${say.value(variable, value)} or less`,
    '>=': `${name} can no longer be ${say.value(variable, value)} or more`,
    unfixed: `${name} is now fixed`,
    unchanged: `${name} changed`,
  }[kind];
  return { headline: `${news}, so a watch fires`, detail: `it wakes ${actor(event, say)}` };
}

function notYet(event: CheckEvent, previous: readonly Literal[] | null, say: Wording): Account {
  const { label } = globalOf(event.constraint, say);
  const headline = `${label} ${event.check === 'entailment' ? 'is not yet sure to hold' : 'is not yet sure to fail'}`;
  const witness = phraseOf(event.witness, say);
  if (event.watches.length === 0) return { headline, detail: witness };
  const before = new Set(previous?.map((literal) => say.literal(literal)));
  const moved = event.watches.filter((literal) => !before.has(say.literal(literal)));
  if (previous === null) return { headline, detail: `${witness}, so that is watched` };
  if (moved.length === 0) return { headline, detail: witness };
  const verb = moved.length === 1 ? 'a watch moves' : 'watches move';
  return {
    headline,
    detail: `${witness}, so ${verb} ${moved.length > 2 ? 'there' : `to ${literals(moved, say)}`}`,
  };
}

function posting({ constraint, posted }: PostEvent, say: Wording): Account {
  const { label, b, negation, knownB, mode } = globalOf(constraint, say);
  const known = (x: Var, truth: boolean): string =>
    knownB === null
      ? `${say.operand(x)} is ${truth}`
      : `the compiler already knew that it must be ${truth}`;
  if (posted === 'constraint') {
    return {
      headline: `${label} is posted`,
      detail: mode === 'posted' ? 'the model requires it outright' : known(b, true),
    };
  }
  if (posted === 'nothing')
    return {
      headline: 'Nothing is posted',
      detail: `${known(b, false)}, and half reification then leaves ${label} free`,
    };
  return {
    headline: `The negation of ${label} is posted`,
    detail: `${known(b, false)}, so ${negation} takes its place`,
  };
}
