import {
  type Expression,
  type FlatConstraint,
  type FlatModel,
  isList,
  isReference,
} from '../../flatzinc/model.ts';
import type { Declared } from './declared.ts';
import { Formulas } from './formulas.ts';
import type { VariableName } from './model-names.ts';
import type { Origin } from './origin.ts';
import { isIntroduced } from './reports.ts';
import { atom, Binding, type Style, type Term, type Vocabulary } from './terms.ts';

interface Meaning {
  readonly term: Term;
  readonly origin: VariableName['origin'];
}

/** How many definitions deep a label may reach before its operands are named. */
const MAX_DEPTH = 50;
/** Beyond this length a formula reads worse than the user's text, or than a plain number. */
const MAX_FORMULA_LENGTH = 36;

const COMPARISON = /^(?:set|int)_(?:eq|ne|le|lt|in|subset|superset)$/;

/** Names each variable that the compiler introduced after what it stands for. */
export class VariableNames implements Vocabulary {
  private readonly meanings: (Meaning | undefined)[] = [];
  /** By variable: the constraint that defines it. */
  private readonly definitions = new Map<number, number>();
  /** The variables that something outside their own expression refers to. */
  private readonly results = new Set<number>();
  private readonly numbered = new Set<number>();
  private readonly uses = new Map<string, number>();
  private depth = 0;

  constructor(
    private readonly model: FlatModel,
    private readonly declared: Declared,
    private readonly origins: readonly Origin[],
    constraintOrigins: readonly Origin[],
    readonly style: Style,
  ) {
    model.constraints.forEach((constraint, index) => {
      const defined = definedVariable(constraint);
      if (defined !== undefined) this.definitions.set(defined, index);
      for (const arg of constraint.args.flatMap((arg) => (isList(arg) ? arg : [arg]))) {
        if (!isReference(arg) || declared.names.has(arg.variable)) continue;
        const isInside = constraintOrigins[index].isWithin(this.origins[arg.variable]);
        if (!isInside) this.results.add(arg.variable);
      }
    });
  }

  all(): Omit<VariableName, 'key'>[] {
    const { variables } = this.model;
    // The user's own names and expressions go first, so that no decomposition changes their labels.
    for (const x of this.declared.names.keys()) this.meaningOf(x);
    for (const x of variables.keys()) {
      if (!this.origins[x].isFromLibrary || this.isResult(x)) this.meaningOf(x);
    }
    return variables.map(({ span }, x) => {
      const { term, origin } = this.meaningOf(x);
      return { span, ...this.declared.names.get(x), label: term.text, origin };
    });
  }

  /** The expression that a constraint computes, if that is all it does. */
  definedBy(constraint: number): Term | undefined {
    const x = definedVariable(this.model.constraints[constraint]);
    const isNamedAfterIt = x !== undefined && this.meaningOf(x).origin !== 'declared';
    return isNamedAfterIt && !this.numbered.has(x) ? this.term(x) : undefined;
  }

  term(x: number): Term {
    return this.meaningOf(x).term;
  }

  arrayName(elements: readonly Expression[]): string | undefined {
    return this.declared.arrayName(elements);
  }

  startsAtOne(array: string): boolean {
    return this.declared.startsAtOne(array);
  }

  valueName(x: number, value: number): string | undefined {
    return this.declared.names.get(x)?.valueNames?.[value - 1];
  }

  private meaningOf(x: number): Meaning {
    const known = this.meanings[x];
    if (known) return known;
    // What a definition sees of itself, should it be circular.
    this.meanings[x] = { term: atom('…'), origin: 'auxiliary' };
    this.depth++;
    const meaning = this.depth > MAX_DEPTH ? null : this.explain(x);
    this.depth--;
    return (this.meanings[x] = meaning ? this.distinguish(meaning) : this.number(x));
  }

  /** Numbers the second and later variables that would read alike. */
  private distinguish({ term, origin }: Meaning): Meaning {
    const count = (this.uses.get(term.text) ?? 0) + 1;
    this.uses.set(term.text, count);
    return { origin, term: count === 1 ? term : { ...term, text: `${term.text} #${count}` } };
  }

  private explain(x: number): Meaning | null {
    const label = this.declared.names.get(x)?.label;
    if (label) {
      const binding = / in /.test(label) ? Binding.Comparison : Binding.Atom;
      return { term: { text: label, binding }, origin: 'declared' };
    }
    const { id, type, introduced } = this.model.variables[x];
    const origin = this.origins[x];
    if (!isIntroduced(id) && !introduced) return { term: atom(id), origin: 'declared' };

    const quoted = origin.quote(this.style);
    const formula = this.formulaOf(x);
    if (origin.expression?.kind === 'vd' && !origin.isFromLibrary && quoted) {
      const isObjective = origin.written[0].name === '_objective' && origin.written.length === 2;
      const name = /:\s*([\w']+)\s*(=|::|$)/.exec(quoted.text)?.[1];
      return { term: name && !isObjective ? atom(name) : quoted, origin: 'expression' };
    }
    if (quoted && (origin.isFromLibrary ? this.isResult(x) : type === 'int' || !formula)) {
      // In a loop or a predicate, the text may use names that mean nothing outside it.
      const isComputed =
        !origin.isFromLibrary || (type === 'int' && origin.isInstance && !this.isElement(x));
      const isPlain = isComputed && formula && formula.text.length <= MAX_FORMULA_LENGTH;
      return { term: isPlain && !this.hidesName(x) ? formula : quoted, origin: 'expression' };
    }
    const isWritten = quoted !== null && !origin.isFromLibrary;
    if (!formula || (!isWritten && formula.text.length > MAX_FORMULA_LENGTH)) return null;
    return { term: formula, origin: isWritten ? 'expression' : 'auxiliary' };
  }

  /** Whether a variable made by a library is the value of the call that the user wrote. */
  private isResult(x: number): boolean {
    const { below, expression } = this.origins[x];
    if (!this.results.has(x) || below.some(({ kind }) => kind === '=')) return false;
    if (this.model.variables[x].type === 'int') {
      return this.style === 'key' || !COMPARISON.test(expression?.name ?? '');
    }
    // A Boolean under `q[i]` or `x div y` may only tell whether that is defined.
    const isCall = expression?.kind === 'ca' && !/^(element|div|mod)$/.test(expression.name);
    return isCall ? !this.definitionOf(x)?.name.startsWith('set_in') : this.isElement(x);
  }

  /** Whether its formula would say `m[2] - 0` for `m[2] - m[1]`, since the compiler fixed `m[1]`. */
  private hidesName(x: number): boolean {
    const { name, args = [] } = this.definitionOf(x) ?? {};
    const hasConstant = name === 'int_lin_eq' && isList(args[1]) && !args[1].every(isReference);
    return hasConstant && this.style === 'label' && !this.origins[x].isInPredicate;
  }

  private isElement(x: number): boolean {
    return this.definitionOf(x)?.name.includes('element') ?? false;
  }

  private definitionOf(x: number): FlatConstraint | undefined {
    return this.model.constraints[this.definitions.get(x) ?? -1];
  }

  private formulaOf(x: number): Term | null {
    const definition = this.definitionOf(x);
    if (!definition) return null;
    return new Formulas(this, this.origins[x].isStrict).valueOf(x, definition);
  }

  /** A variable with no short meaning is numbered within the predicate that made it: `regular#7`. */
  private number(x: number): Meaning {
    const maker = this.origins[x].written.findLast(({ kind }) => kind === 'ca')?.name ?? '';
    const stem = `${/^[a-z]\w*$/i.test(maker) && this.origins[x].isFromLibrary ? maker : 'aux'}#`;
    const count = (this.uses.get(stem) ?? 0) + 1;
    this.uses.set(stem, count);
    this.numbered.add(x);
    return { term: atom(stem + count), origin: 'auxiliary' };
  }
}

function definedVariable({ annotations }: FlatConstraint): number | undefined {
  const defined = annotations.find(({ name }) => name === 'defines_var')?.args[0];
  return isReference(defined) ? defined.variable : undefined;
}
