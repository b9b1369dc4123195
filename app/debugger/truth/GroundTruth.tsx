import type { ReactNode } from 'react';

export function GroundTruth(_: { readonly constraint: number }): ReactNode {
  return null;
}
