import { normalizeRanges, type Range } from '../engine/ranges.ts';
import type { Annotation, Expression } from './model.ts';
import type { Scanner } from './scanner.ts';

const MAX_DEPTH = 200;
const NO_FLOATS = 'Float values are not supported: Reify solves integer and Boolean models.';
const NONE: readonly never[] = [];

/** Reads expressions, putting in place of each name what it was declared as. */
export class ExpressionReader {
  readonly declared = new Map<string, Expression>([
    ['true', true],
    ['false', false],
    ['infinity', Infinity],
  ]);
  /** The names of float parameters, which only an annotation may use. */
  readonly floats = new Set<string>();
  private depth = 0;
  /** An annotation may hold names that were never declared, and floats. */
  private inAnnotation = false;

  constructor(private readonly scanner: Scanner) {}

  expression(): Expression {
    const { scanner } = this;
    if (scanner.atNumber) {
      const value = this.number();
      return scanner.at('..') ? { ranges: this.setFrom(value) } : value;
    }
    if (scanner.accept('[')) return this.list(']');
    if (scanner.at('{')) return { ranges: this.set() };
    return scanner.at('"') ? scanner.string() : this.named();
  }

  /** The elements after an opening bracket, and the closing one. */
  list(close: string): Expression[] {
    const { scanner } = this;
    if (++this.depth > MAX_DEPTH) scanner.fail('This expression is nested too deeply.');
    const elements: Expression[] = [];
    while (!scanner.accept(close)) {
      elements.push(this.expression());
      if (!scanner.at(close)) scanner.expect(',');
    }
    this.depth--;
    return elements;
  }

  annotations(): readonly Annotation[] {
    if (!this.scanner.at('::')) return NONE;
    const annotations: Annotation[] = [];
    this.inAnnotation = true;
    while (this.scanner.accept('::')) annotations.push(this.annotation(this.scanner.identifier()));
    this.inAnnotation = false;
    return annotations;
  }

  set(): Range[] {
    return this.setFrom(this.scanner.at('{') ? null : this.number());
  }

  /** A set whose first bound, unless null, has been read already. */
  private setFrom(firstBound: number | null): Range[] {
    const { scanner } = this;
    const ranges: Range[] = [];
    let min = firstBound;
    do {
      if (min === null && scanner.accept('{')) {
        while (!scanner.accept('}')) {
          const value = this.number();
          ranges.push([value, value]);
          if (!scanner.at('}')) scanner.expect(',');
        }
      } else {
        min ??= this.number();
        scanner.expect('..');
        ranges.push([min, this.number()]);
      }
      min = null;
    } while (scanner.acceptWord('union'));
    // An annotation keeps an empty range as written, since it may be an array's index set.
    return this.inAnnotation && ranges.length === 1 ? ranges : normalizeRanges(ranges);
  }

  private number(): number {
    const value = this.scanner.number();
    if (this.inAnnotation || Number.isSafeInteger(value) || !Number.isFinite(value)) return value;
    this.scanner.fail(
      Number.isInteger(value) ? 'Integer overflow: this number is beyond 2^53.' : NO_FLOATS,
    );
  }

  private named(): Expression {
    const { scanner } = this;
    const name = scanner.identifier();
    const value = this.declared.get(name);
    if (this.inAnnotation && (value === undefined || scanner.at('('))) return this.annotation(name);
    if (value === undefined && this.floats.has(name)) return scanner.fail(NO_FLOATS);
    if (value === undefined) return scanner.fail(`"${name}" is not declared.`);
    if (!Array.isArray(value) || !scanner.accept('[')) return value;
    const index = this.number();
    const element: Expression | undefined = value[index - 1];
    if (element === undefined) return scanner.fail(`"${name}" has no element ${index}.`);
    scanner.expect(']');
    return element;
  }

  private annotation(name: string): Annotation {
    return { name, args: this.scanner.accept('(') ? this.list(')') : NONE };
  }
}
