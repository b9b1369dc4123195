import fc from 'fast-check';
import type { ArgumentSketch, TermSketch } from '../audit/generators.ts';
import { rangesOf, valuesOf } from '../engine/ranges.ts';
import { MOST_TURNS, type UserCode, type UserConstraint } from './user-code.ts';

const MOST_ELEMENTS = 400;
const LARGEST_VALUE = 1_000_000;

/** The calls that the author's `examples.generate` makes. */
export function generatedCalls(
  code: UserCode,
  constraint: UserConstraint,
  size: number,
): fc.Arbitrary<ArgumentSketch[]> {
  return fc.gen().map((draw) => {
    const int = (min: number, max: number): number => draw(fc.integer, { min, max });
    const array = <T>(length: number, item: (index: number) => T): T[] =>
      Array.from({ length }, (_, index) => item(index));
    const domain = (min: number, max: number): number[] =>
      valuesOf(rangesOf(array(int(1, 5), () => int(min, max))));
    return code.guard(constraint, 'generate', MOST_TURNS, () =>
      sketchesOf(
        constraint.parameters,
        constraint.examples?.generate?.({ size, int, array, domain }),
      ),
    );
  });
}

function sketchesOf(parameters: Reify.Parameters, example: unknown): ArgumentSketch[] {
  const shapes: number[] = [];
  const own = Object.entries(parameters).map(([name, type]): ArgumentSketch => {
    const refuse = (rule: string): never => {
      throw new Error(`examples.generate gave no ${type} for ${name}: ${rule}.`);
    };
    const list = (given: unknown): unknown[] =>
      Array.isArray(given) && given.length <= MOST_ELEMENTS
        ? [...given]
        : refuse(`an array of at most ${MOST_ELEMENTS} elements is needed`);
    const value = (given: unknown): number => {
      if (type.includes('bool')) {
        return [0, 1, false, true].includes(given as number)
          ? Number(given)
          : refuse('a Boolean is needed');
      }
      return Number.isInteger(given) && Math.abs(given as number) <= LARGEST_VALUE
        ? (given as number)
        : refuse('a whole number of at most a million is needed');
    };
    const term = (given: unknown): TermSketch => {
      if (!type.startsWith('var') || !Array.isArray(given)) return value(given);
      const values = valuesOf(rangesOf(list(given).map(value)));
      return values.length > 0 ? { values } : refuse('a domain needs a value');
    };

    const given = (example as Record<string, unknown> | undefined)?.[name];
    if (type === 'set') return { ranges: rangesOf(list(given).map(value)) };
    if (!type.endsWith('[]')) return term(given);
    if (!type.endsWith('[][]')) return list(given).map(term);
    const rows = list(given).map(list);
    const columns = rows.at(0)?.length ?? 0;
    if (rows.some((row) => row.length !== columns)) refuse('its rows differ in length');
    shapes.push(rows.length, columns);
    return list(rows.flat()).map(term);
  });
  return [...own, ...shapes];
}
