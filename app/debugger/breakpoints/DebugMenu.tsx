import type { ReactNode } from 'react';

export function DebugMenu(): ReactNode {
  return null;
}
