import {
  type Expression,
  type FlatConstraint,
  type FlatModel,
  isList,
  isReference,
  isSet,
} from '../../flatzinc/model.ts';
import type { Program } from '../compiler.ts';
import { PathReader } from '../source/paths.ts';
import { SourceMap } from '../source/source-map.ts';
import { findCalls } from './calls.ts';
import { Declared } from './declared.ts';
import { Formulas } from './formulas.ts';
import type { ConstraintName, ModelNames } from './model-names.ts';
import { Origin } from './origin.ts';
import { termOf, type Vocabulary } from './terms.ts';
import { VariableNames } from './variable-names.ts';
import { Written } from './written.ts';

const MAX_QUOTED = 40;
const NATIVE = /^(fzn|reify)_/;
/** By position, the predicates whose argument there holds values of the variables just before it. */
const SOUGHT_VALUES: Readonly<Partial<Record<number, RegExp>>> = {
  1: /^(fzn_(global_cardinality|alldifferent_except|member_int)|reify_count)/,
  2: /^fzn_(among|at_least|at_most|exactly)/,
};

/** Puts the model that `readProgram` gave back into the user's terms. */
export function nameModel(program: Program, model: FlatModel): ModelNames {
  const paths = new PathReader(new SourceMap(program.files));
  const source = new Written(program);
  const declared = new Declared(program, model);
  const originOf = ({ path }: { path?: string }): Origin =>
    new Origin(paths.frames(path ?? ''), source, declared);
  const origins = model.constraints.map(originOf);
  const variableOrigins = model.variables.map(originOf);
  const words = new VariableNames(model, declared, variableOrigins, origins, 'label');
  const keys = new VariableNames(model, declared, variableOrigins, origins, 'key').all();
  const variables = words.all().map((name, x) => ({ ...name, key: keys[x].label }));

  const constraints = model.constraints.map((constraint, index): ConstraintName => {
    const args = argumentLabels(constraint, origins[index], words);
    const label = words.definedBy(index)?.text ?? labelOf(constraint, origins[index], words);
    const call = `${constraint.name.replace(/^fzn_/, '')}(${args.join(', ')})`;
    const written = NATIVE.test(constraint.name) ? origins[index].call() : undefined;
    return { label: label ?? call, span: constraint.span, args, written };
  });
  const nameOf = (x: number): string | undefined =>
    variables[x].origin === 'declared' ? variables[x].label : undefined;
  const items = { model, origins, variableOrigins, nameOf };
  const calls = findCalls(items, program.outline?.predicates ?? []);
  return { variables, constraints, declarations: declared.declarations, calls };
}

/** A list of constants has lost its name and its enum, so a global's is taken from the text. */
function argumentLabels(
  { name, args }: FlatConstraint,
  origin: Origin,
  words: Vocabulary,
): string[] {
  const written = name.startsWith('fzn_') ? origin.argumentsOf(name) : [];
  const isParallel = written.length === args.length - (/_(reif|imp)$/.test(name) ? 1 : 0);
  return args.map((arg, i) => {
    const isQuoted =
      isParallel && isList(arg) && !arg.some(isReference) && written[i]?.length <= MAX_QUOTED;
    if (isQuoted) return written[i];
    const isSought = SOUGHT_VALUES[i]?.test(name);
    return termOf(isSought ? asValuesOf(args[i - 1], arg, words) : arg, words).text;
  });
}

function asValuesOf(variables: Expression, values: Expression, words: Vocabulary): Expression {
  const x = isList(variables) ? variables.find(isReference) : undefined;
  if (!x) return values;
  const named = (value: Expression): Expression =>
    typeof value === 'number' ? (words.valueName(x.variable, value) ?? value) : value;
  if (isList(values)) return values.map(named);
  if (!isSet(values)) return named(values);
  if (!values.ranges.flat().every((end) => named(end) !== end)) return values;
  const pieces = values.ranges.map((ends) => [...new Set(ends)].map(named).join('..'));
  return pieces.length === 1 && pieces[0].includes('..') ? pieces[0] : `{${pieces.join(', ')}}`;
}

/** The user's text where it says just what the constraint does, and otherwise its formula. */
function labelOf(
  constraint: FlatConstraint,
  origin: Origin,
  words: Vocabulary,
): string | undefined {
  const isPart = /_(reif|imp)$/.test(constraint.name) || origin.expression?.kind === 'vd';
  const isExact = !(origin.isInstance || origin.isNegated || origin.isFromLibrary || isPart);
  const formula = (): string | undefined =>
    new Formulas(words, origin.isStrict).statement(constraint)?.text;
  return isExact ? (origin.quote()?.text ?? formula()) : (formula() ?? origin.quote()?.text);
}
