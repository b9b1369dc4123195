import { Contradiction } from '../constraints/builtins/builtin.ts';
import type { GlobalDefinition } from '../constraints/definition.ts';
import { ModelError, type Span } from '../diagnostic.ts';
import type { Var } from '../engine/domains.ts';
import type { Engine } from '../engine/engine.ts';
import { IntegerOverflow } from '../engine/limits.ts';
import type { Objective, SearchPlan } from '../engine/search/search.ts';
import { learningOf, type Settings } from '../run.ts';
import { planBranching } from './branching.ts';
import { planSteering } from './steering.ts';
import { declareVariables } from './declare.ts';
import { type Expression, type FlatModel, isList, isReference } from './model.ts';
import { postConstraint, type PostedGlobal } from './post-constraint.ts';

/** A model on an engine, ready to be searched. */
export interface PostedModel extends SearchPlan {
  /** By flat variable. Aliases, and the two sides of a `bool2int`, share one engine variable. */
  readonly variables: readonly Var[];
  readonly globals: readonly PostedGlobal[];
}

/** Creates the variables and propagators. Nothing is pruned until the engine propagates. */
export function postModel(
  flat: FlatModel,
  engine: Engine,
  settings: Settings,
  extraGlobals: readonly GlobalDefinition[] = [],
): PostedModel {
  const { variables, consistent } = declareVariables(flat, engine);
  if (!consistent) engine.post(new Contradiction(engine));

  const globals: PostedGlobal[] = [];
  const context = { variables, extraGlobals };
  try {
    flat.constraints.forEach((constraint, index) => {
      engine.currentConstraint = index;
      const global = postConstraint(engine, constraint, settings, context);
      if (global !== null) globals.push(global);
    });
  } catch (error) {
    throw locateError(error, flat, engine.currentConstraint);
  }
  if (engine.options.taskRules) postTaskRules(engine, globals);
  engine.currentConstraint = -1;

  const references = flat.outputs.flatMap(({ elements }) => elements.filter(isReference));
  const outputs = [...new Set(references.map(({ variable }) => variables[variable]))];
  const objective = objectiveOf(flat, engine, variables);
  // Only learning has a search of its own to take turns with the annotation.
  const isFreed = settings.freeSearch === true && learningOf(settings) === 'off';
  const annotations = isFreed ? [] : flat.solve.annotations;
  const plan = planBranching(flat, annotations, variables, outputs, objective);
  const steering = planSteering(flat.solve.annotations, variables);
  return { variables, globals, outputs, objective, seed: settings.seed, ...plan, ...steering };
}

function postTaskRules(engine: Engine, globals: readonly PostedGlobal[]): void {
  for (const { constraint, global, mode } of globals) {
    if (mode !== 'posted') continue;
    engine.currentConstraint = constraint;
    for (const rule of global.taskRules?.() ?? []) engine.post(rule);
  }
}

const GIVE_BOUNDS = ' One of its variables has no bounds: give that a domain.';

/** Gives a `ModelError` raised inside the engine, such as an overflow, its constraint's place. */
export function locateError(error: unknown, flat: FlatModel, constraint: number = -1): unknown {
  if (!(error instanceof ModelError) || error.span !== undefined) return error;
  const index = error instanceof IntegerOverflow ? error.constraint : constraint;
  const { args = [], span = objectiveSpan(flat) } = flat.constraints[index] ?? {};
  const isUnbounded = (arg: Expression): boolean =>
    isList(arg)
      ? arg.some(isUnbounded)
      : isReference(arg) &&
        flat.variables[arg.variable].type === 'int' &&
        !flat.variables[arg.variable].domain;
  const advice = error instanceof IntegerOverflow && isUnbounded(args) ? GIVE_BOUNDS : '';
  return new ModelError(error.message + advice, span);
}

function objectiveSpan({ solve: { objective }, variables }: FlatModel): Span | undefined {
  return isReference(objective) ? variables[objective.variable].span : undefined;
}

function objectiveOf(flat: FlatModel, engine: Engine, variables: readonly Var[]): Objective | null {
  const { goal, objective = 0 } = flat.solve;
  if (goal === 'satisfy') return null;
  if (isReference(objective)) return { goal, variable: variables[objective.variable] };
  return { goal, variable: engine.constant(Number(objective)) };
}
