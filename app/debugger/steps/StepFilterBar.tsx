import type { ReactNode } from 'react';

export function StepFilterBar(): ReactNode {
  return null;
}
