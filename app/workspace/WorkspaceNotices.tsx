import type { ReactNode } from 'react';

export function WorkspaceNotices(): ReactNode {
  return null;
}
