import type * as Motion from './motion.ts';
import { differ, type Shape } from './shapes.ts';

const SVG = 'http://www.w3.org/2000/svg';
/** More shapes than this on the move at once are a blur, and too slow to draw. */
const MAX_MOVING = 120;

let motion: typeof Motion | null = null;

/** Nothing moves on the first screen, so it does without D3's transitions. Until then shapes jump. */
function loadMotion(): void {
  import('./motion.ts').then(
    (loaded) => (motion = loaded),
    () => {},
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

/** A group of a drawing, with one element for each of its shapes. */
export class Layer {
  readonly group = document.createElementNS(SVG, 'g');
  /** By key: each element, with the shape that it has or is on its way to. */
  private drawn = new Map<string, { readonly element: Element; readonly shape: Shape }>();

  constructor(name: string) {
    this.group.classList.add(name);
  }

  /** Given a duration, new shapes fade in, the others glide to their place, and the rest fade out. */
  show(shapes: readonly Shape[], duration: number): void {
    const left = this.drawn;
    const added: Element[] = [];
    const moved: [Element, Shape['place']][] = [];
    this.drawn = new Map();
    for (const shape of shapes) {
      const key = `${shape.tag} ${shape.key}`;
      const before = left.get(key);
      const element = before?.element ?? document.createElementNS(SVG, shape.tag);
      left.delete(key);
      // Shapes with the same key must still each be remembered, so as to be removed.
      this.drawn.set(this.drawn.has(key) ? `${key} ${this.drawn.size}` : key, { element, shape });
      write(element, shape.look, before?.shape.look);
      if (shape.text !== (before?.shape.text ?? null)) element.textContent = shape.text;
      if (before === undefined) {
        write(element, shape.place);
        added.push(this.group.appendChild(element));
      } else if (differ(shape.place, before.shape.place)) moved.push([element, shape.place]);
    }

    const changes = added.length + moved.length + left.size;
    const isAnimated = duration > 0 && changes > 0 && changes <= MAX_MOVING;
    if (isAnimated && motion !== null) {
      for (const element of added) motion.fadeIn(element, duration);
      for (const [element, place] of moved) motion.glide(element, place, duration);
      for (const { element } of left.values()) motion.fadeOut(element, duration);
      return;
    }
    if (isAnimated) loadMotion();
    for (const [element, place] of moved) {
      motion?.stopGliding(element);
      write(element, place);
    }
    for (const { element } of left.values()) element.remove();
  }
}
