export type Tag = 'rect' | 'circle' | 'line' | 'path' | 'text';

/** One SVG element as data, so that it can be compared with the one that is drawn. */
export interface Shape {
  readonly key: string;
  readonly tag: Tag;
  /** The attributes that place it, and can glide. */
  readonly place: Readonly<Record<string, string | number>>;
  /** The attributes that style it; null for one that it lacks. */
  readonly look: Readonly<Record<string, string | number | null>>;
  readonly text: string | null;
}

/** Further digits could not be seen, and would take long to write and to read. */
export function rounded(length: number): number {
  return Math.round(length * 10) / 10;
}

export function rectPath(x: number, y: number, width: number, height: number, rx: number): string {
  const r = rounded(Math.min(rx, width / 2, height / 2));
  const across = rounded(width - 2 * r);
  const down = rounded(height - 2 * r);
  const start = `M${rounded(x + r)} ${rounded(y)}h${across}`;
  if (r === 0) return `${start}v${down}h${-across}z`;
  return `${start}q${r} 0 ${r} ${r}v${down}q0 ${r} ${-r} ${r}h${-across}q${-r} 0 ${-r} ${-r}v${-down}q0 ${-r} ${r} ${-r}z`;
}

function pathOf({ tag, place }: Shape): string {
  const at = place as Readonly<Record<string, number>>;
  if (tag === 'rect') return rectPath(at.x, at.y, at.width, at.height, at.rx ?? 0);
  if (tag === 'line')
    return `M${rounded(at.x1)} ${rounded(at.y1)}L${rounded(at.x2)} ${rounded(at.y2)}`;
  if (tag !== 'circle') return String(place.d);
  const r = rounded(at.r);
  return `M${rounded(at.cx - r)} ${rounded(at.cy)}a${r} ${r} 0 0 0 ${2 * r} 0a${r} ${r} 0 0 0 ${-2 * r} 0z`;
}

/** The same drawing as one path for each look: a browser pays by the element. */
export function mergeShapes(shapes: readonly Shape[]): Shape[] {
  const paths: (Shape & { readonly place: { d: string } })[] = [];
  for (const shape of shapes) {
    const { look } = shape;
    const path = paths.find((other) => !differ(look, other.look));
    if (path !== undefined) path.place.d += pathOf(shape);
    else
      paths.push({
        ...shape,
        key: `all ${Object.values(look).join()}`,
        tag: 'path',
        place: { d: pathOf(shape) },
      });
  }
  return paths;
}

export function differ(now: Shape['look'], before: Shape['look'] | undefined): boolean {
  for (const name in now) if (now[name] !== before?.[name]) return true;
  return false;
}
