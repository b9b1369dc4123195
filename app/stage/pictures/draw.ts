import { easeCubicOut } from 'd3-ease';
import type { BaseType, Selection } from 'd3-selection';
import type { Svg } from './Drawing.tsx';

export type Layer = Selection<SVGGElement, null, SVGSVGElement, unknown>;
type Attributes<Datum> = Readonly<
  Record<string, string | number | ((datum: Datum) => string | number)>
>;

/** More shapes than this on the move at once are a blur, and too slow to draw. */
const MAX_MOVING = 120;

interface Placement {
  readonly key: string | number;
  /** The geometry that the shape has, or is on its way to. */
  readonly values: readonly (string | number)[];
}

const placements = new WeakMap<object, Placement>();
const drawn = new WeakSet<object>();

let motion: 'absent' | 'loading' | 'ready' = 'absent';

/** Nothing moves on the first screen, so it does without D3's transitions. Until then shapes jump. */
function loadMotion(): void {
  if (motion !== 'absent') return;
  motion = 'loading';
  import('d3-transition').then(
    () => (motion = 'ready'),
    () => (motion = 'absent'),
  );
}

/** The group of that name, made on first use. Layers stack in the order of first use. */
export function layer(svg: Svg, name: string): Layer {
  return svg
    .selectAll<SVGGElement, null>(`:scope > g.${name}`)
    .data([null])
    .join('g')
    .attr('class', name);
}

/**
 * Keeps one `tag` element for each datum in a layer: new ones fade in at their place, the others
 * glide to theirs, and those without a datum fade out. Set classes and text on the result.
 */
export function joinShapes<Datum>(
  parent: Layer,
  tag: string,
  data: readonly Datum[],
  key: (datum: Datum) => string | number,
  geometry: Attributes<Datum>,
  duration: number,
): Selection<BaseType, Datum, SVGGElement, null> {
  const isFirstDrawing = !drawn.has(parent.node() as object);
  drawn.add(parent.node() as object);
  const kept = parent
    .selectAll<BaseType, Datum>(`:scope > ${tag}:not([data-leaving])`)
    .data(data, function (datum) {
      // D3 asks for the keys of the old data too, which this step's `key` may no longer understand.
      return placements.get(this as object)?.key ?? key(datum);
    });
  const added = kept.enter().append<BaseType>(tag);
  const leaving = kept.exit();
  const all = kept.merge(added);
  const attributes = Object.entries(geometry);

  /** Records where the shape belongs now, and tells whether that is news. */
  function replace(this: BaseType, datum: Datum): boolean {
    const values = attributes.map(([, value]) =>
      typeof value === 'function' ? value(datum) : value,
    );
    const before = placements.get(this as object);
    placements.set(this as object, { key: key(datum), values });
    return values.some((value, i) => value !== before?.values[i]);
  }
  const target = (i: number) =>
    function (this: BaseType): string | number | null {
      return placements.get(this as object)?.values[i] ?? null;
    };

  const moved = kept.filter(replace);
  added.each(replace);
  attributes.forEach(([name], i) => added.attr(name, target(i)));
  const changes = moved.size() + added.size() + leaving.size();
  if (duration > 0 && changes > 0 && !isFirstDrawing) loadMotion();
  if (duration === 0 || motion !== 'ready' || changes > MAX_MOVING) {
    leaving.remove();
    if (motion === 'ready') moved.interrupt();
    attributes.forEach(([name], i) => moved.attr(name, target(i)));
    return all;
  }
  leaving
    .attr('data-leaving', '')
    .transition('fade')
    .duration(duration)
    .attr('opacity', 0)
    .remove();
  added.attr('opacity', 0).transition('fade').duration(duration).attr('opacity', 1);
  const gliding = moved.transition().duration(duration).ease(easeCubicOut);
  attributes.forEach(([name], i) => gliding.attr(name, target(i)));
  return all;
}
