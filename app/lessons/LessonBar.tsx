import { lazy, type ReactNode } from 'react';
import { Boundary } from '../ui/Boundary.tsx';
import { useWorkspace } from '../workspace/store.ts';

const LessonPage = lazy(() => import('./LessonPage.tsx'));

export function LessonBar(): ReactNode {
  const origin = useWorkspace((state) => state.origin);
  if (origin?.kind !== 'lesson') return null;
  return (
    <Boundary name="The lesson">
      <LessonPage id={origin.id} page={origin.page} />
    </Boundary>
  );
}
