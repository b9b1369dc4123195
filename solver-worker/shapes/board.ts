import type { BoardShape } from '../session/shape.ts';
import type { Structure } from './structure.ts';

const LEAST_SIDE = 4;
const MAX_SIDE = 40;

/**
 * A model's one list, if it has as many values as elements, and its constraints speak of the
 * distances between those values. Colours and labels have no distances.
 */
export function findBoard(structure: Structure): BoardShape | null {
  const { model, offsets, differences } = structure;
  if (model.arrays.length !== 1) return null;
  const [{ dimensions, elements }] = model.arrays;
  const side = elements.length;
  if (dimensions.length !== 1 || side < LEAST_SIDE || side > MAX_SIDE) return null;
  const views = elements.map((x) => model.variables[x]);
  if (views.some(({ valueNames }) => valueNames !== null)) return null;
  const values = views.flatMap(({ domain }) => domain.flat());
  const positions = [Math.min(...values), Math.max(...values)] as const;
  if (positions[1] - positions[0] + 1 !== side) return null;

  const own = new Map([...offsets].filter(([, { base }]) => elements.includes(base)));
  const hasDistances =
    model.globals.some(({ scope }) => scope.filter((x) => own.has(x)).length > 1) ||
    model.constraints.filter(({ predicate }) => predicate === 'int_abs').length >= side ||
    differences.some(
      ({ relation, plus, minus, constant }) =>
        relation === 'ne' && constant !== 0 && plus.length === 1 && minus.length === 1,
    );
  return hasDistances ? { kind: 'board', array: 0, positions, offsets: own } : null;
}
