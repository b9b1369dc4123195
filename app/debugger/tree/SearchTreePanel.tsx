import type { ReactNode } from 'react';

export function SearchTreePanel(): ReactNode {
  return null;
}
