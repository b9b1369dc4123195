/** More columns than this are squeezed into the room rather than scroll. */
const MAX_SCROLLED = 8;
const LEAST_PITCH = 2;

interface ColumnWidths {
  /** What a column needs to have a label of its own, and the most that it can use. */
  readonly least: number;
  readonly most: number;
  /** How far the last label stands out when they are squeezed. */
  readonly overhang: number;
}

/** The distance between columns side by side. They are `dense` if only some can have a label. */
export function fitColumns(
  count: number,
  room: number,
  { least, most, overhang }: ColumnWidths,
): { readonly pitch: number; readonly dense: boolean } {
  return count > MAX_SCROLLED && count * least > room
    ? { pitch: Math.max(LEAST_PITCH, (room - overhang) / count), dense: true }
    : { pitch: Math.max(least, Math.min(most, room / count)), dense: false };
}
