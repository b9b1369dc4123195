import { ChevronDown, GraduationCap } from 'lucide-react';
import { lazy, type ReactNode, useState } from 'react';
import { Boundary } from '../ui/Boundary.tsx';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Menu } from '../ui/Menu.tsx';

const Contents = lazy(() => import('./Contents.tsx'));
const Experiment = lazy(() => import('../experiment/Experiment.tsx'));

export function LessonsMenu(): ReactNode {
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
        <Boundary name="The experiment">
          <Experiment />
        </Boundary>
      </Dialog>
    </>
  );
}
