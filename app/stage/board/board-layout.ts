import type { ArrayView } from '../../../solver-worker/api.ts';
import type { Size } from '../../ui/measure.ts';

/** A larger array is shown a page at a time. */
const MAX_SQUARES = 900;
const LIST_COLUMNS = 10;
const LEAST_SQUARE = 12;
const AMPLE_SQUARE = 52;
export const CHARACTER = 7.3;

/** An array as rows and columns: the last index runs across, and all the others down. */
export interface BoardShape {
  readonly columns: number;
  readonly rowsPerPage: number;
  readonly pages: number;
  readonly columnNames: readonly string[];
  rowName(row: number): string;
}

/** `Nurse(4)` says no more than `4` does, on the edge of a board. */
function brief(index: string): string {
  return /^\w+\((\d+)\)$/.exec(index)?.[1] ?? index;
}

export function shapeOf({ dimensions, elements }: ArrayView): BoardShape {
  const isList = dimensions.length === 1;
  const across = dimensions[dimensions.length - 1];
  const columns = isList ? LIST_COLUMNS : across.length;
  const rowsPerPage = Math.max(1, Math.floor(MAX_SQUARES / columns));

  function rowName(row: number): string {
    if (isList) return brief(across[row * columns]);
    let rest = row;
    const indices = dimensions
      .slice(0, -1)
      .reverse()
      .map((names) => {
        const name = names[rest % names.length];
        rest = Math.floor(rest / names.length);
        return brief(name);
      });
    return indices.reverse().join(',');
  }

  return {
    columns,
    rowsPerPage,
    pages: Math.ceil(elements.length / columns / rowsPerPage),
    columnNames: isList ? [] : across.map(brief),
    rowName,
  };
}

/** The largest squares that fit, made wider than high if their text needs it. */
export function squareSize(room: Size, columns: number, rows: number, textLength: number): Size {
  const across = room.width / columns;
  const height = Math.max(
    LEAST_SQUARE + 4,
    Math.min(AMPLE_SQUARE, room.height / rows, Math.max(across, 20)),
  );
  const width = Math.max(
    LEAST_SQUARE,
    Math.min(across, Math.max(height, textLength * CHARACTER + 10)),
  );
  return { width: Math.floor(width), height: Math.floor(height) };
}
