import { easeCubicOut } from 'd3-ease';
import type { BaseType, Selection } from 'd3-selection';
import 'd3-transition';
import type { Svg } from './Drawing.tsx';

export type Layer = Selection<SVGGElement, null, SVGSVGElement, unknown>;
type Attributes<Datum> = Readonly<
  Record<string, string | number | ((datum: Datum) => string | number)>
>;

const keys = new WeakMap<object, string | number>();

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
  const kept = parent.selectAll<BaseType, Datum>(`:scope > ${tag}`).data(data, function (datum) {
    // D3 asks for the keys of the old data too, which this step's `key` may no longer understand.
    return keys.get(this as object) ?? key(datum);
  });
  const added = kept.enter().append<BaseType>(tag);
  added.each(function (datum) {
    keys.set(this as object, key(datum));
  });
  const all = kept.merge(added);
  const valueOf = (name: string) => (datum: Datum) => {
    const value = geometry[name];
    return typeof value === 'function' ? value(datum) : value;
  };
  const names = Object.keys(geometry);

  if (duration === 0) {
    kept.exit().remove();
    all.interrupt().attr('opacity', null);
    for (const name of names) all.attr(name, valueOf(name));
    return all;
  }
  kept.exit().transition().duration(duration).attr('opacity', 0).remove();
  added.attr('opacity', 0);
  const moving = all.transition().duration(duration).ease(easeCubicOut).attr('opacity', 1);
  for (const name of names) {
    added.attr(name, valueOf(name));
    moving.attr(name, valueOf(name));
  }
  return all;
}
