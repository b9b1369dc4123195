import type { ReactNode } from 'react';

export function WorkbenchConsent(): ReactNode {
  return null;
}
