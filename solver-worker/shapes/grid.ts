import type { ArrayView } from '../session/model-view.ts';
import type { GridShape, Region } from '../session/shape.ts';
import type { Structure } from './structure.ts';

const MAX_CELLS = 900;
/** Each is held against every rectangle of its size. */
const MAX_GLOBALS = 300;

/** The matrix that the most global constraints are about, if several are. */
export function findGrid(structure: Structure): GridShape | null {
  const { arrays, globals } = structure.model;
  if (globals.length > MAX_GLOBALS) return null;
  const grids = arrays.map((matrix, array): GridShape => {
    const fits = matrix.dimensions.length === 2 && matrix.elements.length <= MAX_CELLS;
    const regions = (fits ? globals : []).flatMap(({ constraint }) => {
      const cells = cellsOf(constraint, matrix, structure);
      return cells ? [{ constraint, cells, form: formOf(cells, matrix) }] : [];
    });
    return { kind: 'grid', array, regions };
  });
  const best = grids.sort((a, b) => b.regions.length - a.regions.length).at(0);
  return best && best.regions.length > 1 ? best : null;
}

/**
 * The compiler writes a clue as a bare number, which does not say where it stood. So the list is
 * held against the rectangles and diagonals, and it counts only if it fits exactly one.
 */
function cellsOf(constraint: number, matrix: ArrayView, structure: Structure): number[] | null {
  const list = structure.listOf(constraint);
  const { elements } = matrix;
  const known = list.flatMap((item) => (typeof item === 'number' ? elements.indexOf(item) : []));
  if (list.length < 2 || known.includes(-1)) return null;
  const fitting = patternsOf(list.length, matrix).filter((cells) =>
    list.every((item, i) =>
      typeof item === 'number'
        ? elements[cells[i]] === item
        : structure.fixedValue(elements[cells[i]]) === item.value,
    ),
  );
  if (fitting.length > 0) return fitting.length === 1 ? fitting[0] : null;
  return known.length === list.length ? known : null;
}

/** Each rectangle of that size, read by rows and by columns, and the diagonals. */
function patternsOf(size: number, { dimensions }: ArrayView): number[][] {
  const [rows, columns] = dimensions.map(({ length }) => length);
  const steps = Array.from({ length: size }, (_, i) => i);
  const patterns: number[][] = [];
  for (let height = 1; height <= rows; height++) {
    const width = size / height;
    if (!Number.isInteger(width)) continue;
    const orders = [steps.map((i) => Math.floor(i / width) * columns + (i % width))];
    if (width > 1 && height > 1)
      orders.push(steps.map((i) => (i % height) * columns + Math.floor(i / height)));
    for (let top = 0; top + height <= rows; top++) {
      for (let left = 0; left + width <= columns; left++)
        patterns.push(...orders.map((order) => order.map((cell) => top * columns + left + cell)));
    }
  }
  if (size !== rows || size !== columns) return patterns;
  const rising = steps.map((i) => (i + 1) * (size - 1));
  return [...patterns, steps.map((i) => i * (size + 1)), rising, rising.toReversed()];
}

function formOf(cells: readonly number[], { dimensions }: ArrayView): Region['form'] {
  const [rows, columns] = dimensions.map(({ length }) => length);
  const isConstant = (of: (row: number, column: number) => number): boolean =>
    new Set(cells.map((cell) => of(Math.floor(cell / columns), cell % columns))).size === 1;
  if (cells.length === columns && isConstant((row) => row)) return 'row';
  if (cells.length === rows && isConstant((_, column) => column)) return 'column';
  if (isConstant((row, column) => row - column) || isConstant((row, column) => row + column))
    return 'diagonal';
  const reached = new Set([cells[0]]);
  for (const cell of reached) {
    const beside = [cell - 1, cell + 1].filter(
      (other) => Math.floor(other / columns) === Math.floor(cell / columns),
    );
    for (const other of [cell - columns, cell + columns, ...beside])
      if (cells.includes(other)) reached.add(other);
  }
  return reached.size === cells.length ? 'block' : null;
}
