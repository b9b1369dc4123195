import { buildCall, invocationOf } from '../audit/build.ts';
import { toInstance } from '../audit/generators.ts';
import type { Instance } from '../audit/instance.ts';
import { mapVariables, sharpen, simplify } from '../audit/simplify.ts';
import type { Claims, Subject } from '../audit/subject.ts';
import { runTrial } from '../audit/trial.ts';
import { findFault, trials } from '../audit/trials.ts';
import type { GlobalDefinition } from '../constraints/definition.ts';
import { Engine } from '../engine/engine.ts';
import { rangesOf } from '../engine/ranges.ts';
import { ExpressionCall } from '../flatzinc/call.ts';
import { isList, isSet } from '../flatzinc/model.ts';
import { kindOf, toAuditCase } from './audit-case.ts';
import { type Candidate, candidateFor } from './candidates.ts';
import { UnmetPrecondition } from './code-fault.ts';
import {
  beside,
  findConsequence,
  findWithoutBacktracking,
  isOverslept,
  isUnsteady,
  neighbourAmong,
} from './diagnosis.ts';
import { shapesOf } from './parameters.ts';
import {
  type Aspect,
  type AuditCase,
  type AuditTarget,
  BATCH_SIZE,
  PARTS,
  SMALL_BATCHES,
  strategyOf,
  type Strength,
  type Tried,
} from './protocol.ts';
import { type CallSize, SMALL } from './user-calls.ts';
import { MOST_TURNS, type UserCode } from './user-code.ts';
import { MOST_ASSIGNMENTS } from './user-definition.ts';

const SMALL_ASSIGNMENTS = 600;
const ASPECTS: readonly Aspect[] = ['soundness', ...PARTS];
/** Shrinking runs a loop hundreds of times, so it is given up early, and in earnest only at the end. */
const HASTY_TURNS = 10_000;
/** In this batch, each call is set up beside another. */
const CROWDED_BATCH = 1;

export interface Batch {
  readonly target: AuditTarget;
  readonly aspect: Aspect;
  readonly number: number;
  readonly strength?: Strength;
}

const NOTHING_TRIED: Tried = { cases: 0, longest: null, values: null };

/** Tries batches of cases on the built-in constraints and on the user's. */
export class Auditor {
  private tried = NOTHING_TRIED;

  /** @param onWork Called all along, as a sign that no endless loop has been entered. */
  constructor(
    private readonly code: UserCode,
    private readonly onWork: () => void,
  ) {}

  takeTried(): Tried {
    const { tried } = this;
    this.tried = NOTHING_TRIED;
    return tried;
  }

  audit(batch: Batch, mostTurns: number = HASTY_TURNS): AuditCase | null {
    const { code, tried } = this;
    const { target, aspect, number } = batch;
    const size = sizeOf(batch);
    const candidate = candidateFor(target, code, size);
    const alone = this.subjectOf(candidate.definition, batch);
    const space = size === SMALL ? SMALL_ASSIGNMENTS : MOST_ASSIGNMENTS;
    const instances = candidate.calls.map((args) => toInstance(args, space));
    const scrutiny = aspect === 'soundness' ? 'beyond' : 'claims';
    const meetsPrecondition = (instance: Instance): boolean => {
      this.onWork();
      try {
        if (candidate.hasPrecondition) alone.groundDefinition(instance);
        return true;
      } catch (error) {
        if (error instanceof UnmetPrecondition) return false;
        throw error;
      }
    };

    const cases = trials(instances, strategyOf(target), ['full'], scrutiny);
    const seed = number * ASPECTS.length + ASPECTS.indexOf(aspect);
    const sampling = { seed, runs: BATCH_SIZE, admits: meetsPrecondition, shrinks: size === SMALL };

    code.mostTurns = mostTurns;
    try {
      const isCrowded = candidate.hasSetup && aspect === 'soundness' && number === CROWDED_BATCH;
      let neighbour = isCrowded ? neighbourAmong(instances, meetsPrecondition) : null;
      const first = findFault(beside(alone, neighbour), cases, {
        ...sampling,
        admits: (instance) => meetsPrecondition(instance) && this.count(candidate, instance),
      });
      if (first === null) return null;
      if (neighbour !== null && runTrial(alone, first.trial) !== null) neighbour = null;
      const subject = beside(alone, neighbour);
      let found = sharpen(subject, first);
      if (found.finding.afterBacktracking && target.by === 'user') {
        found = sharpen(subject, findWithoutBacktracking(subject, cases, sampling) ?? found);
      }
      if (isUnsteady(found) && !isOverslept(code, subject, found)) {
        found = findConsequence(subject, cases, sampling) ?? found;
      }
      const isAllowed = (instance: Instance): boolean =>
        candidate.allows(instance, found.trial.instance) && meetsPrecondition(instance);
      // An earlier difference from a fresh start must not hide the fault while it is shrunk.
      const shrinking = { ...subject, skipsFreshStarts: !isUnsteady(found) };
      const simplest = simplify(shrinking, found, isAllowed, candidate.shorter);
      const { trial, finding } = simplest ?? found;
      const diagnosis = {
        replay: simplest?.replay ?? null,
        neighbour,
        isOverslept: isOverslept(code, subject, { trial, finding }),
      };
      if (kindOf(finding.fault) !== 'endless' || mostTurns === MOST_TURNS) {
        return toAuditCase(candidate, { trial, finding }, diagnosis);
      }
      code.mostTurns = MOST_TURNS;
      const confirmed = runTrial(shrinking, trial);
      if (confirmed !== null)
        return toAuditCase(candidate, { trial, finding: confirmed }, diagnosis);
      this.tried = tried;
      return this.audit(batch, MOST_TURNS);
    } finally {
      code.mostTurns = MOST_TURNS;
    }
  }

  private subjectOf(definition: GlobalDefinition, batch: Batch): Subject {
    const isUsers = batch.target.by === 'user';
    const build = buildCall(definition);
    return {
      kind: isUsers ? 'user' : 'global',
      groundDefinition: groundDefinitionOf(definition),
      build: (instance, setup) => {
        this.onWork();
        return build(isUsers ? asCompiled(instance) : instance, setup);
      },
      claims: () => claimsOf(batch),
    };
  }

  private count({ types }: Candidate, { args, domains }: Instance): true {
    const { cases, longest, values } = this.tried;
    const shapes = shapesOf(types, (position) => args[position] as number);
    const own = args.slice(0, args.length - 2 * shapes.size);
    const lengths = own.flatMap((arg, i) =>
      isList(arg) ? [shapes.get(i)?.rows ?? arg.length] : [],
    );
    const constants = own.flatMap((arg) => (isSet(arg) ? arg.ranges.flat() : [arg].flat()));
    const all = [...constants, ...domains.flat(), ...(values ?? [])].filter(
      (value) => typeof value === 'number',
    );
    this.tried = {
      cases: cases + 1,
      longest: lengths.length > 0 ? Math.max(longest ?? 0, ...lengths) : longest,
      values: all.length > 0 ? [Math.min(...all), Math.max(...all)] : null,
    };
    return true;
  }
}

/** Bounds are judged with the holes filled in, which on a large call could not be enumerated. */
function sizeOf({ target, aspect, number }: Batch): CallSize {
  if (target.by !== 'user' || number < SMALL_BATCHES) return SMALL;
  const lengths = number < SMALL_BATCHES + 3 ? ([5, 12] as const) : ([13, 40] as const);
  return { lengths, holes: aspect === 'soundness' };
}

/** An aspect is audited by making a claim for it, and seeing whether the claim falls. */
function claimsOf({ aspect, strength }: Batch): Claims {
  const consistency = strength === 'bounds' ? strength : 'domain';
  const claims: Record<Aspect, Claims> = {
    soundness: {},
    propagate: { posting: consistency },
    negate: { negation: consistency },
    entailed: { entailment: 'complete' },
    disentailed: { disentailment: 'complete' },
  };
  return claims[aspect];
}

/** The compiler makes a constant of a variable with one value, and watches on constants are dropped. */
function asCompiled({ domains, args }: Instance): Instance {
  const folded = mapVariables(args, (x) =>
    domains[x].length === 1 ? domains[x][0] : { variable: x },
  );
  return { domains, args: folded };
}

/** The constraint's own `holds`, from a copy that is never posted. */
function groundDefinitionOf(definition: GlobalDefinition): Subject['groundDefinition'] {
  return ({ domains, args }) => {
    const engine = new Engine();
    for (const values of domains) engine.addVariable(rangesOf(values));
    const call = new ExpressionCall(engine, invocationOf(definition.predicate, args));
    const global = definition.create(engine, call, 'paper');
    return (tuple) => global.holds((x) => (x < tuple.length ? tuple[x] : engine.min(x)));
  };
}
