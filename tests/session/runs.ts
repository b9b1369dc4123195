import { DEFAULT_SETTINGS } from '../../solver-worker/run.ts';
import { variableNamed } from '../../solver-worker/session/execution.ts';
import { Session } from '../../solver-worker/session/session.ts';
import { compileModel } from '../support/models.ts';

/** Two reified globals, holes, failures and an objective, in a few thousand steps. */
export const MIXED = `include "all_different.mzn"; include "increasing.mzn";
array[1..4] of var 1..4: x;
var bool: B;
var bool: C;
constraint B <-> all_different(x);
constraint C <-> increasing([x[1], x[2], x[3]]);
constraint x[1] + x[4] != 5;
constraint 2 * x[2] + x[3] - x[4] <= 7;
constraint B \\/ x[1] * x[2] = x[3];
solve :: int_search(x, input_order, indomain_min) satisfy;`;

/** Section 3's condition for disentailment misses that nothing fits between 5 and 4. */
export const LATE = `include "increasing.mzn";
var 4..5: a; var 4..5: b; var 4..5: c; var bool: B;
constraint B <-> increasing([a, b, c]);
solve :: int_search([a, c, b], input_order, indomain_min) satisfy;`;

const programs = new Map();

async function programOf(source, settings = {}) {
  const key = `${settings.strategy === 'decomposition'} ${settings.halfReify ?? false} ${settings.engine} ${source}`;
  if (!programs.has(key)) programs.set(key, (await compileModel(source, settings)).program);
  return programs.get(key);
}

/** A program straight from FlatZinc, which needs no compiler. */
export function flatProgram(flatZinc) {
  return { flatZinc, flatZincFile: 'model.fzn', files: [], outputModel: null, enums: {} };
}

export async function specOf(source, settings = {}, moves = []) {
  const program = await programOf(source, settings);
  return { program, settings: { ...DEFAULT_SETTINGS, ...settings }, moves };
}

export async function sessionOf(source, settings = {}, moves = []) {
  const spec = await specOf(source, settings, moves);
  return new Session(spec.program, spec.settings, moves);
}

export const move = (variable, relation, value) => ({ variable, relation, value });
export const named = (session, name) => variableNamed(session.model, name);
export const allSteps = (session) => session.steps(1, Infinity);
