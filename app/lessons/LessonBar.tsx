import type { ReactNode } from 'react';

export function LessonBar(): ReactNode {
  return null;
}
