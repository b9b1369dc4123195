import type { Program } from '../compiler/compiler.ts';
import { variablesIn } from '../compiler/names/call-truth.ts';
import type { Declaration, ModelNames } from '../compiler/names/model-names.ts';
import { nameModel } from '../compiler/names/name-model.ts';
import { isIntroduced } from '../compiler/names/reports.ts';
import { readProgram } from '../compiler/read-program.ts';
import type { Var } from '../engine/domains.ts';
import type { Engine } from '../engine/engine.ts';
import {
  type Expression,
  type FlatModel,
  isList,
  isReference,
  type Scalar,
} from '../flatzinc/model.ts';
import type { PostedGlobal } from '../flatzinc/post-constraint.ts';
import type { PostedModel } from '../flatzinc/post.ts';
import { describeCalls } from './describe-calls.ts';
import type { AliasView, ArrayView, GlobalView, ModelView, VariableView } from './model-view.ts';

const ORIGINS = { declared: 'declared', expression: 'introduced', auxiliary: 'auxiliary' } as const;
const ORIGIN_RANKS = { declared: 0, expression: 2, auxiliary: 4 } as const;

export interface LoadedProgram {
  readonly flat: FlatModel;
  readonly names: ModelNames;
}

const loaded = new WeakMap<Program, LoadedProgram>();

/** Reads and names a program once, however many sessions run it. */
export function loadProgram(program: Program): LoadedProgram {
  let found = loaded.get(program);
  if (found === undefined) {
    const flat = readProgram(program);
    found = { flat, names: nameModel(program, flat) };
    loaded.set(program, found);
  }
  return found;
}

/** The user's arrays. Call it right after posting: it gives their constant elements a variable. */
export function declareArrays(
  { names }: LoadedProgram,
  posted: PostedModel,
  engine: Engine,
): ArrayView[] {
  const variableOf = (element: Scalar): Var =>
    isReference(element) ? posted.variables[element.variable] : engine.constant(Number(element));
  return names.declarations
    .filter(({ dimensions }) => dimensions.length > 0)
    .map(({ name, dimensions, elements }) => ({
      name,
      dimensions,
      elements: elements.map(variableOf),
    }));
}

/** Call it before the engine propagates. */
export function describeModel(
  program: LoadedProgram,
  posted: PostedModel,
  engine: Engine,
  arrays: readonly ArrayView[],
): ModelView {
  const { flat, names } = program;
  const globalOf = new Map(posted.globals.map(({ constraint }, index) => [constraint, index]));
  const scopeOf = (argument: Expression): Var[] => {
    if (isList(argument)) return argument.flatMap(scopeOf);
    return isReference(argument) ? [posted.variables[argument.variable]] : [];
  };
  const constraints = flat.constraints.map(({ name, args }, constraint) => ({
    label: names.constraints[constraint].label,
    predicate: name,
    scope: [...new Set(scopeOf(args))],
    span: names.constraints[constraint].span,
    global: globalOf.get(constraint) ?? null,
  }));
  const calls = describeCalls(names, posted, engine, constraints);
  const folded = new Set(calls.flatMap((call) => call.constraints));
  const variables = describeVariables(program, posted, engine, arrays);
  for (const { truth, label } of calls) {
    if (truth.kind !== 'reified' || variables[truth.b].kind !== 'bool') continue;
    if (variables[truth.b].origin !== 'declared')
      variables[truth.b] = { ...variables[truth.b], label, origin: 'introduced' };
  }
  return {
    variables,
    aliases: describeAliases(program, posted, variables, arrays),
    arrays,
    constraints,
    globals: posted.globals.map((global) =>
      describeGlobal(global, program, engine, folded.has(global.constraint)),
    ),
    calls,
    goal: flat.solve.goal,
    objective: posted.objective?.variable ?? null,
  };
}

function describeVariables(
  program: LoadedProgram,
  posted: PostedModel,
  engine: Engine,
  arrays: readonly ArrayView[],
): VariableView[] {
  const { flat, names } = program;
  const namesakes = chooseNamesakes(program, posted);
  const arrayOf = new Map<Var, number>();
  arrays.forEach(({ elements }, index) => {
    for (const x of elements) if (!arrayOf.has(x)) arrayOf.set(x, index);
  });

  return Array.from({ length: engine.variableCount }, (_, x): VariableView => {
    const domain = engine.ranges(x);
    const namesake = namesakes.get(x);
    if (namesake !== undefined) {
      const { label, key, origin, valueNames = null, span } = names.variables[namesake];
      const kind = flat.variables[namesake].type;
      const array = arrayOf.get(x) ?? null;
      return { label, name: key, kind, origin: ORIGINS[origin], domain, array, valueNames, span };
    }
    const unnamed = { kind: 'int', domain, array: null, valueNames: null } as const;
    const auxiliary = engine.auxiliaries.get(x);
    if (auxiliary === undefined) {
      const label = String(engine.min(x));
      return { ...unnamed, label, name: label, origin: 'constant', span: null };
    }
    const { label, constraint } = auxiliary;
    const span = names.constraints[constraint].span;
    return { ...unnamed, label, name: `${label} #${x}`, origin: 'auxiliary', span };
  });
}

function describeAliases(
  { flat, names }: LoadedProgram,
  posted: PostedModel,
  variables: readonly VariableView[],
  arrays: readonly ArrayView[],
): AliasView[] {
  // FlatZinc's own variables, and those of type `any`, are known by their identifiers alone.
  const unreported = flat.variables.flatMap(({ id, introduced }, variable): Declaration[] => {
    const { origin, key } = names.variables[variable];
    if (origin !== 'declared') return [];
    const labels = [flat.declarations?.length || introduced || isIntroduced(id) ? key : id];
    return [{ name: id, dimensions: [], elements: [{ variable }], labels }];
  });
  const taken = new Set(variables.map(({ name }) => name));
  const aliases = new Map<string, AliasView>();
  let after: Var | null = null;
  for (const declaration of [...names.declarations, ...unreported]) {
    const { labels, dimensions, valueNames = null } = declaration;
    const array =
      dimensions.length > 0 ? arrays.findIndex(({ name }) => name === declaration.name) : null;
    declaration.elements.forEach((element, position) => {
      const label = labels[position];
      const isVariable = isReference(element);
      const sameAs = isVariable ? posted.variables[element.variable] : null;
      const shared = sameAs === null ? null : variables[sameAs];
      if (shared?.name === label) after = sameAs;
      if (shared?.name === label || aliases.has(label)) return;
      const type = isVariable ? flat.variables[element.variable].type : typeof element;
      aliases.set(label, {
        label,
        // A local variable may have the name already, and names never change.
        name: taken.has(label) ? `${label} #0` : label,
        kind: type.startsWith('bool') ? 'bool' : 'int',
        origin: 'declared',
        domain: shared?.domain ?? [[Number(element), Number(element)]],
        array,
        valueNames,
        span: declaration.span ?? null,
        sameAs,
        after,
      });
    });
  }
  return [...aliases.values()];
}

/** Of the flat variables that share an engine variable, the one that the user knows best. */
function chooseNamesakes({ flat, names }: LoadedProgram, posted: PostedModel): Map<Var, number> {
  const rank = (i: number): number =>
    ORIGIN_RANKS[names.variables[i].origin] + (flat.variables[i].type === 'bool' ? 0 : 1);
  const namesakes = new Map<Var, number>();
  posted.variables.forEach((x, i) => {
    const rival = namesakes.get(x);
    if (rival === undefined || rank(i) < rank(rival)) namesakes.set(x, i);
  });
  return namesakes;
}

/** @param isPart Whether it is only part of what the call that led to it means. */
function describeGlobal(
  { constraint, definition, global, b, mode, reification }: PostedGlobal,
  { flat, names }: LoadedProgram,
  engine: Engine,
  isPart: boolean,
): GlobalView {
  const { args, written } = names.constraints[constraint];
  const argumentLabels = mode === 'posted' ? args : args.slice(0, -1);
  const shown = argumentLabels.slice(0, definition.arity);
  const native = `${definition.name}(${shown.join(', ')})`;
  // Variables keep their names in FlatZinc, and `q[1,..]` reads better than a comprehension.
  const losesNothing =
    written?.name.replaceAll('_', '') === definition.name.replaceAll('_', '') &&
    shown.every((_, i) => variablesIn(flat.constraints[constraint].args[i]).length > 0);
  const call = isPart || losesNothing ? undefined : written;
  const fillIn = (_: string, position: string): string => argumentLabels[Number(position)];
  const negation = reification.negationFormula?.replace(/\$(\d+)/g, fillIn) ?? null;
  return {
    constraint,
    name: definition.name,
    label: call?.label ?? native,
    argumentLabels,
    written: call && { name: call.name, args: call.args },
    b,
    mode,
    scope: [...global.scope],
    negation: call && negation === `not ${native}` ? `not ${call.label}` : negation,
    knownB: engine.isFixed(b) ? engine.min(b) === 1 : null,
    pictured: global.picture !== undefined,
  };
}
