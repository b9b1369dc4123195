import type { Purpose } from '../../solver-worker/compiler/compiler.ts';
import type { Settings } from '../../solver-worker/run.ts';
import { compileModel, solveWithReify } from '../support/models.ts';
import { declareEmpty, evaluate, variablesOf, write } from './arguments.ts';

export interface Call {
  readonly name: string;
  readonly args: unknown[];
  /** What it means, given the values of the arguments. */
  readonly holds: (...values) => boolean;
  /** A function: the call says that its result is the last argument. */
  readonly isFunction?: boolean;
}

/** Where the call `$c` stands, and which values of the Boolean `$b` go with each truth value. */
export const CONTEXTS = {
  $c: (c) => (c ? [0, 1] : []),
  'not $c': (c) => (c ? [] : [0, 1]),
  '$b <-> $c': (c) => [Number(c)],
  '$b -> $c': (c) => (c ? [0, 1] : [0]),
  '$c -> $b': (c) => (c ? [1] : [0, 1]),
};
export type Context = keyof typeof CONTEXTS;

/** A call in a context, with every solution that it must have. */
export interface Trial {
  readonly call: Call;
  readonly context: Context;
  readonly expected: string[];
}

/** Turns a model into FlatZinc, or throws. */
export type Flatten = (model: string) => Promise<string>;

function writeCall({ name, args, isFunction }: Call, nameOf): string {
  const written = args.map((argument) => write(argument, nameOf));
  if (!isFunction) return `${name}(${written.join(', ')})`;
  return `(${name}(${written.slice(0, -1).join(', ')}) = (${written.at(-1)}))`;
}

export const describeCall = (call: Call) => writeCall(call, (x) => x.declaration);

/** The verdict on every assignment, which is a code for each variable. */
export function truthTable({ args, holds }: Call) {
  const variables = variablesOf(args);
  const assignments = variables.reduce(
    (partial, { codes }) => partial.flatMap((start) => codes.map((code) => [...start, code])),
    [[]] as number[][],
  );
  return assignments.map((codes) => {
    const valueOf = (x) => x.decode(codes[variables.indexOf(x)]);
    return { codes, truth: holds(...args.map((argument) => evaluate(argument, valueOf))) };
  });
}

export function trialsOf(call: Call, contexts: readonly Context[]): Trial[] {
  const table = truthTable(call);
  return contexts.map((context) => {
    const rows = table.flatMap(({ codes, truth }) => {
      const values = CONTEXTS[context](truth);
      return context.includes('$b') ? values.map((b) => [...codes, b]) : values[1] ? [codes] : [];
    });
    return { call, context, expected: rows.map((row) => row.join(', ')) };
  });
}

/**
 * Compiling costs far more than solving, so trials share a model, each on variables of its own.
 * A predicate without a body carries those into the FlatZinc, whatever the compiler makes of them.
 */
export function modelOf(trials: readonly Trial[], halfReify = false): string {
  // The compiler may be tempted to half-reify a Boolean argument that is a comparison.
  const isComparison = (x) => halfReify && x.type === 'var bool';
  const lines = trials.map(({ call, context }, k) => {
    const variables = variablesOf(call.args);
    const nameOf = (x) => `x${k}_${variables.indexOf(x)}`;
    const use = (x) => (isComparison(x) ? `${nameOf(x)} > 0` : nameOf(x));
    const text = writeCall(call, use);
    const codes = variables.map((x) => x.encode(nameOf(x)));
    return [
      ...variables.map((x) => `${isComparison(x) ? 'var 0..1' : x.declaration}: ${nameOf(x)};`),
      context.includes('$b') ? `var bool: b${k};` : '',
      `constraint ${context.replace('$b', `b${k}`).replace('$c', () => text)};`,
      `constraint observe(${k}, [${context.includes('$b') ? [...codes, `b${k}`] : codes}]);`,
    ].join(' ');
  });
  const empty = new Set(lines.join().match(/(?<=\bno_)\w+/g));
  return [
    ...lines,
    ...[...empty].map((type) => declareEmpty(type.replaceAll('_', ' '))),
    'include "globals.mzn";',
    'predicate observe(int: trial, array[int] of var int: codes);',
  ].join('\n');
}

const OBSERVE = /^constraint observe\((\d+),(\w+|\[.*?\])\)/;
const isConstraint = (item: string) => item.startsWith('constraint');

/** The FlatZinc of each trial: the items that variables connect with it. It prints its codes. */
function split(flatZinc: string): string[] {
  const items = flatZinc
    .replace(/:: ?(mzn_path\("[^"]*"\)|output_var|output_array\([^)]*\))/g, '')
    .split('\n')
    .filter((item) => /^(var|array|constraint) /.test(item));
  const declared = items.map((item) => /^(?:var|array) [^:]*: (\w+)/.exec(item)?.[1]);
  const declarationOf = new Map(declared.map((name, i) => [name, i]));
  const needs = items.map((item) => item.match(/\w+/g).flatMap((w) => declarationOf.get(w) ?? []));
  const neededBy = items.map((): number[] => []);
  needs.forEach((needed, i) => needed.forEach((j) => neededBy[j].push(i)));

  const connect = (starts: number[]) => {
    const reached = new Set(starts);
    for (const i of reached) {
      // Trials share arrays of constants.
      const isShared = items[i].startsWith('array') && needs[i].length === 1;
      for (const j of [...needs[i], ...(isShared ? [] : neededBy[i])]) reached.add(j);
    }
    return [...reached];
  };
  const observations = [...items.keys()].filter((i) => OBSERVE.test(items[i]));
  // A constraint on constants belongs to no trial, and must hold too: the first takes those.
  const claimed = new Set(connect(observations));
  const unclaimed = [...items.keys()].filter((i) => !claimed.has(i) && isConstraint(items[i]));

  const parts: string[] = [];
  for (const start of observations) {
    const [, k, codes] = OBSERVE.exec(items[start]);
    const own = connect(k === '0' ? [start, ...unclaimed] : [start])
      .filter((i) => i !== start)
      .sort((i, j) => i - j)
      .map((i) => items[i]);
    const list = /\[[^[]*$/.exec(items[declarationOf.get(codes)] ?? codes)[0].replace(';', '');
    const indices = `[1..${list === '[]' ? 0 : list.split(',').length}]`;
    parts[k] = [
      ...own.filter((item) => !isConstraint(item)),
      `array ${indices} of var int: codes :: output_array(${indices}) = ${list};`,
      ...own.filter(isConstraint),
      'solve satisfy;',
    ].join('\n');
  }
  return parts;
}

/** Our compiler. It throws rather than fall back on other settings, which would go untested. */
export const flattenWith =
  (settings: Partial<Settings>, purpose: Purpose): Flatten =>
  async (model) => {
    const { program, diagnostics } = await compileModel(model, settings, purpose);
    const fallback = diagnostics.find(({ message }) => /full reif|not linked/.test(message));
    if (fallback && /observe\(1,/.test(model)) throw new Error(fallback.message);
    return program.flatZinc;
  };

/** What is wrong, a line for each trial and strategy. The strategies must share their FlatZinc. */
export async function faultsOf(
  trials: readonly Trial[],
  flatten: Flatten,
  settings: readonly Partial<Settings>[],
): Promise<string[]> {
  if (trials.length === 0) return [];
  const title = ({ call, context }: Trial) => context.replace('$c', () => describeCall(call));
  const flat = await flatten(modelOf(trials, settings[0].halfReify)).catch((error: Error) => error);
  const isInconsistent = typeof flat === 'string' && flat.includes('bool_eq(false,true)');
  if (flat instanceof Error || isInconsistent) {
    // A library that does not compile is no fault of one trial.
    if (flat instanceof Error) await flatten(modelOf([]));
    if (trials.length > 1) {
      const half = trials.length >> 1;
      const first = await faultsOf(trials.slice(0, half), flatten, settings);
      return [...first, ...(await faultsOf(trials.slice(half), flatten, settings))];
    }
    if (isInconsistent && trials[0].expected.length === 0) return [];
    return [`${title(trials[0])}: ${isInconsistent ? 'found inconsistent' : flat}`];
  }

  const faults: string[] = [];
  const parts = split(flat);
  for (const [k, trial] of trials.entries()) {
    for (const setting of settings) {
      const fault = await compare(parts[k], trial.expected, setting).catch(String);
      if (fault) faults.push(`${title(trial)}, ${setting.strategy}: ${fault}`);
    }
  }
  return faults;
}

async function compare(text: string, expected: string[], settings: Partial<Settings>) {
  const { texts } = await solveWithReify([{ name: 'trial.fzn', text }], {
    settings,
    outputMode: 'dzn',
  });
  const lost = new Set(expected);
  // A solution found twice counts as invented.
  const invented = texts.map((t) => /\[(.*)\]/.exec(t)[1]).filter((found) => !lost.delete(found));
  const some = (rows) => `${rows.length}${rows.slice(0, 2).map((row) => ` [${row}]`)}`;
  return lost.size + invented.length > 0 && `lost ${some([...lost])}; invented ${some(invented)}`;
}
