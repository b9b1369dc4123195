import { easeCubicOut } from 'd3-ease';
import { namespaces, select } from 'd3-selection';
import { differ, type Shape } from './shapes.ts';

/** More shapes than this on the move at once are a blur, and too slow to draw. */
const MAX_MOVING = 120;

/** The shape that an element has, or is on its way to. */
const drawn = new WeakMap<Element, Shape>();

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

/** Even a write of the same value would have the browser lay the element out again. */
function write(element: Element, now: Shape['look'], before: Shape['look'] = {}): void {
  for (const name in now) {
    const value = now[name];
    if (value === (before[name] ?? null)) continue;
    if (value === null) element.removeAttribute(name);
    else element.setAttribute(name, String(value));
  }
}

/**
 * Keeps one element for each shape in a layer. Given a duration, new ones fade in at their place,
 * the others glide to theirs, and those without a shape fade out.
 */
export function joinShapes(layer: SVGGElement, shapes: readonly Shape[], duration: number): void {
  const kept = select(layer)
    .selectAll<Element, Shape>(() => [...layer.children].filter((child) => drawn.has(child)))
    .data(shapes, ({ tag, key }) => `${tag} ${key}`);
  const added = kept
    .enter()
    .append<Element>(({ tag }) => document.createElementNS(namespaces.svg, tag));
  const leaving = kept.exit<Shape>();
  const moved = kept.filter(function ({ place }) {
    return differ(place, drawn.get(this)?.place);
  });
  const changes = moved.size() + added.size() + leaving.size();
  if (duration > 0 && changes > 0) loadMotion();
  const glides = duration > 0 && motion === 'ready' && changes <= MAX_MOVING;

  if (glides) {
    leaving
      .each(function () {
        drawn.delete(this);
      })
      .transition('fade')
      .duration(duration)
      .attr('opacity', 0)
      .remove();
    added.attr('opacity', 0).transition('fade').duration(duration).attr('opacity', 1);
    const gliding = moved.transition().duration(duration).ease(easeCubicOut);
    for (const name in shapes[0]?.place) gliding.attr(name, ({ place }) => place[name]);
  } else {
    leaving.remove();
    if (motion === 'ready') moved.interrupt();
    moved.each(function ({ place }) {
      write(this, place);
    });
  }
  kept.merge(added).each(function (shape) {
    const before = drawn.get(this);
    if (before === undefined) write(this, shape.place);
    write(this, shape.look, before?.look);
    if (shape.text !== (before?.text ?? null)) this.textContent = shape.text;
    drawn.set(this, shape);
  });
}
