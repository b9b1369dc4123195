import type { ReactNode } from 'react';

export function WorkbenchPanel(): ReactNode {
  return null;
}
