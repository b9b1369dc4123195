import {
  type ConstraintView,
  type Evidence,
  type ExplanationKind,
  type Folding,
  Folds,
  type Literal,
  MAX_INT,
  MIN_INT,
  type ModelView,
  type Range,
  rangesSize,
  type Restriction,
  type Span,
  valuesOf,
  type Var,
} from '../../solver-worker/api.ts';

/**
 * For each kind of reason, witness or proof, a short clause without capital or full stop that reads
 * well after "because" and after "not yet:". For example: "x[1] and x[2] can both be 3". It never
 * says "entailed" or "disentailed", which are kept for the verdicts.
 */
export type Phrases<Kind extends ExplanationKind> = {
  readonly [K in Kind]: (evidence: Evidence<K>, say: Wording) => string;
};

/** Longer lists end in "and 12 more", to keep a sentence to one breath. */
const MAX_LISTED = 5;
const THOUSANDS = new Intl.NumberFormat('en');
const SIGNS = { '=': '=', '!=': '≠', '<=': '≤', '>=': '≥' } as const;

/** "a", "a and b", "a, b and c". */
export function listOf(items: readonly string[], last: 'and' | 'or' = 'and'): string {
  if (items.length > MAX_LISTED) {
    const shown = items.slice(0, MAX_LISTED - 1);
    return `${shown.join(', ')} ${last} ${count(items.length - shown.length)} more`;
  }
  return items.length < 2
    ? items.join('')
    : `${items.slice(0, -1).join(', ')} ${last} ${items.at(-1)}`;
}

/** "12,000", "1 value", "3 values". */
export function count(amount: number, noun?: string, plural: string = `${noun}s`): string {
  const digits = THOUSANDS.format(amount);
  return noun === undefined ? digits : `${digits} ${amount === 1 ? noun : plural}`;
}

/** In brackets, if it has an operator outside any. */
export function asOperand(text: string): string {
  const outside = text.replace(/\[[^[\]()]*\]|\([^[\]()]*\)/g, '');
  if (outside !== text) return asOperand(outside) === outside ? text : `(${text})`;
  return text.includes(' ') ? `(${text})` : text;
}

/** Variables, values and domains as the model's author would write them. */
export class Wording {
  readonly folds: Folds;

  /** Without a folding, every constraint goes by its own text. */
  constructor(
    readonly model: ModelView,
    folding?: Folding,
  ) {
    this.folds = Folds.of(model, folding);
  }

  /** `q[3]` */
  name(x: Var): string {
    return this.model.variables[x].label;
  }

  /** "x[1], x[2] and y" */
  names(variables: readonly Var[], last: 'and' | 'or' = 'and'): string {
    return listOf(
      variables.map((x) => this.name(x)),
      last,
    );
  }

  /** `3`, `true` or `Green`, according to the type of x. */
  value(x: Var, value: number): string {
    const { kind, valueNames } = this.model.variables[x];
    if (kind === 'bool' && (value === 0 || value === 1)) return String(value === 1);
    if (value >= MAX_INT) return '∞';
    if (value <= MIN_INT) return '-∞';
    // The compiler gives an optional enum the value 0 when it is absent.
    if (valueNames !== null && value === 0) return '<>';
    return valueNames?.[value - 1] ?? String(value);
  }

  /** "1, 2 and 4" */
  values(x: Var, values: readonly number[], last: 'and' | 'or' = 'and'): string {
    return listOf(
      values.map((value) => this.value(x, value)),
      last,
    );
  }

  /** "1, 2 and 5..9" */
  ranges(x: Var, ranges: readonly Range[]): string {
    return listOf(this.pieces(x, ranges));
  }

  /** `3`, `1..9` or `{1, 2, 5..9}` */
  domain(x: Var, ranges: readonly Range[]): string {
    const pieces = this.pieces(x, ranges);
    if (pieces.length === 1) return pieces[0];
    const shown = pieces.length > 9 ? [...pieces.slice(0, 7), '…', pieces.at(-1)] : pieces;
    return `{${shown.join(', ')}}`;
  }

  /** `x ≠ 3`; a Boolean is always given by the value that it takes. */
  restriction({ variable, relation, value, through }: Restriction): string {
    if (through !== undefined)
      return `${this.operand(variable)} ∉ ${this.ranges(variable, [[value, through]])}`;
    if (this.model.variables[variable].kind === 'bool') {
      const taken = relation === '!=' ? 1 - value : value;
      return `${this.operand(variable)} = ${this.value(variable, taken)}`;
    }
    return `${this.operand(variable)} ${SIGNS[relation]} ${this.value(variable, value)}`;
  }

  /** As `restriction`, but `x = 1` for an `x ≤ 1` that leaves no other declared value. */
  fact(atom: Restriction): string {
    const { domain } = this.model.variables[atom.variable];
    const end = { '<=': domain[0][0], '>=': domain[domain.length - 1][1], '=': null, '!=': null };
    return this.restriction(atom.value === end[atom.relation] ? { ...atom, relation: '=' } : atom);
  }

  /** `x = 3`, or just `x` for a watch on the whole variable. */
  literal({ variable, kind, value }: Literal): string {
    if (kind === 'unfixed' || kind === 'unchanged') return this.name(variable);
    return `${this.operand(variable)} ${SIGNS[kind]} ${this.value(variable, value)}`;
  }

  /** The constraint's source text, or its folded call's. An empty declared domain fails in the name of none. */
  constraint(constraint: number): string {
    return this.sourceOf(constraint)?.label ?? 'a declaration';
  }

  span(constraint: number): Span | null {
    return this.sourceOf(constraint)?.span ?? null;
  }

  /** A name that is safe beside an operator: `(i <= 4)`. */
  operand(x: Var): string {
    const { kind, label } = this.model.variables[x];
    return kind === 'bool' ? asOperand(label) : label;
  }

  private sourceOf(constraint: number): Pick<ConstraintView, 'label' | 'span'> | undefined {
    return this.folds.callOf(constraint) ?? this.model.constraints[constraint];
  }

  private pieces(x: Var, ranges: readonly Range[]): string[] {
    const longestSpeltOut = this.model.variables[x].valueNames === null ? 2 : 4;
    return ranges.flatMap((range) =>
      rangesSize([range]) <= longestSpeltOut
        ? valuesOf([range]).map((value) => this.value(x, value))
        : [`${this.value(x, range[0])}..${this.value(x, range[1])}`],
    );
  }
}
