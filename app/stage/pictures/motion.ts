import { easeCubicOut } from 'd3-ease';
import { select } from 'd3-selection';
import { interrupt } from 'd3-transition';
import type { Shape } from './shapes.ts';

export function fadeIn(element: Element, duration: number): void {
  select(element).attr('opacity', 0).transition('fade').duration(duration).attr('opacity', 1);
}

export function fadeOut(element: Element, duration: number): void {
  select(element).transition('fade').duration(duration).attr('opacity', 0).remove();
}

export function glide(element: Element, place: Shape['place'], duration: number): void {
  const gliding = select(element).transition().duration(duration).ease(easeCubicOut);
  for (const name in place) gliding.attr(name, place[name]);
}

export function stopGliding(element: Element): void {
  interrupt(element);
}
