import { isList, isReference } from '../../flatzinc/expressions.ts';
import type { Expression, FlatConstraint, FlatModel } from '../../flatzinc/model.ts';
import type { Program } from '../compiler.ts';
import { PathReader } from '../source/paths.ts';
import { SourceMap } from '../source/source-map.ts';
import { Declared } from './declared.ts';
import { Formulas } from './formulas.ts';
import type { ConstraintName, ModelNames } from './model-names.ts';
import { Origin } from './origin.ts';
import { termOf, type Vocabulary } from './terms.ts';
import { VariableNames } from './variable-names.ts';

const MAX_QUOTED = 40;

/** Puts the model that `readProgram` gave back into the user's terms. */
export function nameModel(program: Program, model: FlatModel): ModelNames {
  const paths = new PathReader(new SourceMap(program.files));
  const declared = new Declared(program, model);
  const originOf = ({ path }: { path?: string }): Origin => new Origin(path, paths, declared);
  const origins = model.constraints.map(originOf);
  const variableOrigins = model.variables.map(originOf);
  const words = new VariableNames(model, declared, variableOrigins, origins, 'label');
  const keys = new VariableNames(model, declared, variableOrigins, origins, 'key').all();
  const variables = words.all().map((name, x) => ({ ...name, key: keys[x].label }));

  const constraints = model.constraints.map((constraint, index): ConstraintName => {
    const args = argumentLabels(constraint, origins[index], words);
    const label = words.definedBy(index)?.text ?? labelOf(constraint, origins[index], words);
    const call = `${constraint.name.replace(/^fzn_/, '')}(${args.join(', ')})`;
    return { label: label ?? call, span: constraint.span, args };
  });
  return { variables, constraints, declarations: declared.declarations };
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
    const isCover = i === 1 && name.startsWith('fzn_global_cardinality');
    return termOf(isCover ? asValuesOf(args[0], arg, words) : arg, words).text;
  });
}

function asValuesOf(variables: Expression, values: Expression, words: Vocabulary): Expression {
  const x = isList(variables) ? variables.find(isReference) : undefined;
  if (!x || !isList(values)) return values;
  return values.map((value) => words.valueName(x.variable, Number(value)) ?? value);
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
