import type { ReactNode } from 'react';

export function ComparePanel(): ReactNode {
  return null;
}
