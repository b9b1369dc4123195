import { type Expression, type FlatConstraint, isList, isReference } from '../../flatzinc/model.ts';
import {
  abridge,
  atom,
  Binding,
  join,
  operand,
  sum,
  termOf,
  type Addend,
  type Term,
  type Vocabulary,
} from './terms.ts';

/** A builtin that makes one of its arguments a function of the others. */
export interface Equation {
  readonly result: Expression;
  readonly value: Term;
  readonly operator: '=' | '<->' | '->';
}

type Call = Pick<FlatConstraint, 'name' | 'args'>;

const COMPARISON = /^(?:int|bool)_(lin_)?(eq|ne|le|lt)$/;
const SYMBOLS: Readonly<Record<string, string>> = { eq: '=', ne: '!=', le: '<=', lt: '<' };
const MIRRORED: Readonly<Record<string, string>> = { '<=': '>=', '<': '>' };
const OPERATORS: Readonly<Record<string, readonly [string, Binding] | undefined>> = {
  int_plus: ['+', Binding.Sum],
  int_times: ['*', Binding.Product],
  int_div: ['div', Binding.Product],
  int_mod: ['mod', Binding.Product],
  int_pow: ['^', Binding.Product],
  int_pow_fixed: ['^', Binding.Product],
  bool_and: ['/\\', Binding.Connective],
  bool_or: ['\\/', Binding.Connective],
  bool_xor: ['xor', Binding.Connective],
};

/** Writes FlatZinc builtins back as the MiniZinc that they mean. Null stands for any other call. */
export class Formulas {
  /** @param strict Whether to prefer `x > 4` to `x >= 5`. */
  constructor(
    private readonly words: Vocabulary,
    private readonly strict: boolean,
  ) {}

  /** The whole constraint, such as `q[1] != q[2] + 1`. */
  statement(call: Call): Term | null {
    const equation = this.equation(call);
    if (!equation) return this.relation(call);
    const { result, value, operator } = equation;
    if (result === true) return value;
    if (result === false && operator === '<->') return negation(value);
    const binding = operator === '=' ? Binding.Comparison : Binding.Implication;
    if (typeof result !== 'number') return join([this.term(result), value], operator, binding);
    const [element] = call.name.includes('element') && isList(call.args[1]) ? call.args[1] : [];
    const name = isReference(element) ? this.words.valueName(element.variable, result) : undefined;
    return join([value, atom(name ?? `${result}`)], operator, binding);
  }

  /** What the constraint makes `variable` equal to, such as `x - i` or `i > 4`. */
  valueOf(variable: number, call: Call): Term | null {
    const isIt = (e: Expression): boolean => isReference(e) && e.variable === variable;
    if (call.name !== 'int_lin_eq') {
      const equation = this.equation(call);
      return equation && isIt(equation.result) ? equation.value : null;
    }
    const addends = addendsOf(call.args);
    const [own] = addends.find(([, term]) => isIt(term)) ?? [0];
    if (Math.abs(own) !== 1) return null;
    const others = addends.filter(([, term]) => !isIt(term)).map(([a, x]): Addend => [-own * a, x]);
    return sum(others, own * Number(call.args[2]), this.words);
  }

  private equation({ name, args }: Call): Equation | null {
    const [result = false] = args.slice(-1);
    const [, base, mode] = /^(.*?)(?:_(reif|imp))?$/.exec(name) ?? [];
    const call = { name: base, args: args.slice(0, -1) };
    const value = this.function(call) ?? (mode ? this.relation(call) : null);
    const operator = mode === 'imp' ? '->' : mode || /bool_/.test(name) ? '<->' : '=';
    if (value) return { result, value, operator };
    const [, extreme] = /^array_int_(max|min)imum$/.exec(name) ?? [];
    if (!extreme || args.length !== 2) return null;
    return { result: args[0], value: atom(`${extreme}(${this.term(result).text})`), operator };
  }

  private function({ name, args }: Call): Term | null {
    const terms = (): Term[] => args.map((arg) => this.term(arg));
    const operator = Object.hasOwn(OPERATORS, name) ? OPERATORS[name] : undefined;
    if (operator && args.length === 2) return join(terms(), ...operator);
    if (args.length === 0) return null;
    if (name === 'bool_not') return negation(this.term(args[0]));
    if (name === 'array_bool_and') return this.connective('/\\', args[0], []);
    if (name === 'array_bool_or') return this.connective('\\/', args[0], []);
    if (/^(int_(abs|max|min)|bool2int)$/.test(name)) {
      return atom(
        `${name.replace('int_', '')}(${terms()
          .map(({ text }) => text)
          .join(', ')})`,
      );
    }
    if (!/^array_(var_)?(int|bool)_element$/.test(name) || args.length !== 2) return null;
    // FlatZinc indexes from 1, whatever the index set of the user's array.
    const elements = isList(args[1]) ? args[1] : [];
    const listed = abridge(elements, (element) => this.term(element).text, '…');
    const known = this.words.arrayName(elements) ?? '';
    const array = this.words.startsAtOne(known) ? known : `[${listed.join(', ')}]`;
    return atom(`${array}[${this.term(args[0]).text}]`);
  }

  private relation({ name, args }: Call): Term | null {
    if (args.length < 2) return null;
    const [left, right] = args;
    if (name === 'bool_clause') return this.connective('\\/', left, right);
    if (name === 'set_in')
      return join([this.term(left), this.term(right)], 'in', Binding.Comparison);
    const [, linear, relation] = COMPARISON.exec(name) ?? [];
    if (!relation) return null;
    const symbol = SYMBOLS[relation];
    if (linear)
      return typeof args[2] === 'number' ? this.compare(addendsOf(args), symbol, args[2]) : null;
    if (typeof left === 'number') return this.compare([[-1, right]], symbol, -left);
    if (typeof right === 'number') return this.compare([[1, left]], symbol, right);
    return join([this.term(left), this.term(right)], symbol, Binding.Comparison);
  }

  /** Moves the negative addends to the right-hand side. */
  private compare(addends: readonly Addend[], symbol: string, constant: number): Term {
    if (symbol === '<=' && this.strict) [symbol, constant] = ['<', constant + 1];
    let left = addends.filter(([a]) => a > 0);
    let right = addends.filter(([a]) => a < 0).map(([a, x]): Addend => [-a, x]);
    if (left.length === 0) {
      [left, right, symbol, constant] = [right, left, MIRRORED[symbol] ?? symbol, 0 - constant];
    }
    const [[coefficient, x] = [0, 0]] = left;
    const isSingle = addends.length === 1 && coefficient === 1 && isReference(x);
    const name = isSingle ? this.words.valueName(x.variable, constant) : undefined;
    const sides = [sum(left, 0, this.words), name ? atom(name) : sum(right, constant, this.words)];
    // The sums are abridged already.
    const texts = sides.map((side) =>
      side.binding === Binding.Sum ? side.text : operand(side, Binding.Comparison),
    );
    return { text: texts.join(` ${symbol} `), binding: Binding.Comparison };
  }

  private connective(symbol: string, positive: Expression, negative: Expression): Term | null {
    if (!isList(positive) || !isList(negative)) return null;
    // The compiler leaves in the constants that change nothing.
    const neutral = symbol === '/\\';
    const isKey = this.words.style === 'key';
    const without = (constant: boolean, list: readonly Expression[]): Expression[] =>
      list.filter((literal) => isKey || literal !== constant);
    const literals = [
      ...abridge(without(neutral, positive), (literal) => this.term(literal), atom('…')),
      ...abridge(without(!neutral, negative), (literal) => negation(this.term(literal)), atom('…')),
    ];
    if (literals.length > 0) return join(literals, symbol, Binding.Connective);
    return isKey ? null : atom(`${neutral}`);
  }

  private term(expression: Expression): Term {
    return termOf(expression, this.words);
  }
}

function negation(term: Term): Term {
  return { text: `not ${operand(term, Binding.Product)}`, binding: Binding.Product };
}

function addendsOf([coefficients, terms]: readonly Expression[]): Addend[] {
  if (!isList(coefficients) || !isList(terms)) return [];
  return terms.map((term, i): Addend => [Number(coefficients[i]), term]);
}
