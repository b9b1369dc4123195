import type { Variant } from '../../solver-worker/api.ts';

export const VARIANT_NAMES: Readonly<Record<Variant, string>> = {
  none: 'No reification',
  minimal: 'Minimal',
  disentailment: '+ disentailment',
  full: '+ entailment (full)',
  watched: '+ watched literals',
};

/** `+13%`, `−1%` */
export function percent(fraction: number): string {
  const whole = Math.round(100 * fraction);
  return `${whole < 0 ? '−' : '+'}${Math.abs(whole)}%`;
}
