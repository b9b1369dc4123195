import type { FlatConstraint, FlatModel } from '../../flatzinc/model.ts';
import type { Program } from '../compiler.ts';
import { PathReader } from '../source/paths.ts';
import { SourceMap } from '../source/source-map.ts';
import { Declared } from './declared.ts';
import { Formulas } from './formulas.ts';
import type { ConstraintName, ModelNames } from './model-names.ts';
import { Origin } from './origin.ts';
import { termOf, type Vocabulary } from './terms.ts';
import { VariableNames } from './variable-names.ts';

/** Puts the model that `readProgram` gave back into the user's terms. */
export function nameModel(program: Program, model: FlatModel): ModelNames {
  const paths = new PathReader(new SourceMap(program.files));
  const declared = new Declared(program, model);
  const origins = model.constraints.map(({ path }) => new Origin(path, paths, declared));
  const words = new VariableNames(model, declared, paths, origins);
  const variables = words.all();

  const constraints = model.constraints.map((constraint, index): ConstraintName => {
    const args = constraint.args.map((arg) => termOf(arg, words).text);
    const label = words.definedBy(index)?.text ?? labelOf(constraint, origins[index], words);
    const call = `${constraint.name.replace(/^fzn_/, '')}(${args.join(', ')})`;
    return { label: label ?? call, span: constraint.span, args };
  });
  return { variables, constraints, declarations: declared.declarations };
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
