import { ChevronDown, GraduationCap } from 'lucide-react';
import { lazy, type ReactNode, useState } from 'react';
import { Boundary } from '../ui/Boundary.tsx';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Menu } from '../ui/Menu.tsx';
import { useWorkspace } from '../workspace/store.ts';

const Contents = lazy(() => import('./Contents.tsx'));
const LessonPage = lazy(() => import('./LessonPage.tsx'));

export function LessonsMenu({ experiment }: { readonly experiment: ReactNode }): ReactNode {
  const [experimenting, setExperimenting] = useState(false);
  return (
    <>
      <Menu
        trigger={
          <Button variant="quiet" icon={GraduationCap}>
            Lessons <ChevronDown aria-hidden />
          </Button>
        }
      >
        <Boundary name="The lessons">
          <Contents onExperiment={() => setExperimenting(true)} />
        </Boundary>
      </Menu>
      <Dialog
        title="Table 1, live"
        size="wide"
        open={experimenting}
        onOpenChange={setExperimenting}
      >
        <Boundary name="The experiment">{experiment}</Boundary>
      </Dialog>
    </>
  );
}

export function LessonBar(): ReactNode {
  const origin = useWorkspace((state) => state.origin);
  if (origin?.kind !== 'lesson') return null;
  return (
    <Boundary name="The lesson">
      <LessonPage id={origin.id} page={origin.page} />
    </Boundary>
  );
}
