import type { Region } from '../../../solver-worker/api.ts';
import type { Size } from '../../ui/measure.ts';

/** The blocks to outline: the largest first, and none that overlaps one before it. */
export function blocksOf(regions: readonly Region[]): Region[] {
  const taken = new Set<number>();
  return regions
    .filter(({ form }) => form === 'block')
    .sort((a, b) => b.cells.length - a.cells.length)
    .filter(({ cells }) => {
      if (cells.some((cell) => taken.has(cell))) return false;
      for (const cell of cells) taken.add(cell);
      return true;
    });
}

/** A path along each side of these cells that has none of them beyond it. */
export function outlineOf(
  cells: readonly number[],
  columns: number,
  { width, height }: Size,
  [left, top]: readonly [number, number],
): string {
  const inside = new Set(cells);
  const sides = cells.flatMap((cell) => {
    const column = cell % columns;
    const [x, y] = [left + column * width, top + Math.floor(cell / columns) * height];
    return [
      inside.has(cell - columns) ? '' : `M${x} ${y}h${width}`,
      inside.has(cell + columns) ? '' : `M${x} ${y + height}h${width}`,
      column > 0 && inside.has(cell - 1) ? '' : `M${x} ${y}v${height}`,
      column < columns - 1 && inside.has(cell + 1) ? '' : `M${x + width} ${y}v${height}`,
    ];
  });
  return sides.join('');
}
