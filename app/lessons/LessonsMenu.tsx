import { ChevronDown, GraduationCap } from 'lucide-react';
import { lazy, type ReactNode, useState } from 'react';
import { useWriting } from '../common/writing.ts';
import { useRun } from '../run/store.ts';
import { Boundary } from '../ui/Boundary.tsx';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { isEmbedded, useLayout } from '../ui/layout.ts';
import { Menu } from '../ui/Menu.tsx';
import { FIRST_DOCUMENT, useWorkspace } from '../workspace/store.ts';
import { progressShelf } from './progress-shelf.ts';

const Contents = lazy(() => import('./Contents.tsx'));
const LessonPage = lazy(() => import('./LessonPage.tsx'));
const Writer = lazy(() => import('./writing/Writer.tsx'));

export function LessonsMenu({ experiment }: { readonly experiment: ReactNode }): ReactNode {
  const [experimenting, setExperimenting] = useState(false);
  return (
    <>
      <Menu
        trigger={
          <Button variant="quiet" icon={GraduationCap} data-lessons-menu>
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

/** Leads a newcomer from the first screen to the course. It goes with the first step or edit. */
export function CourseInvitation(): ReactNode {
  const isFirstModel = useWorkspace(({ files }) => files[0].text === FIRST_DOCUMENT.files[0].text);
  const isUntouched = useRun(({ frame, compiling }) => frame?.step === 0 && !compiling);
  const isShownOff = useLayout(({ presenting }) => presenting || isEmbedded);
  const isWriting = useWriting();
  if (isShownOff || isWriting || !isFirstModel || !isUntouched || progressShelf.keys().length > 0)
    return null;
  const start = async (): Promise<void> => (await import('./navigation.ts')).startCourse();
  return (
    <Button icon={GraduationCap} onClick={() => void start()}>
      <span className="when-wide">New to constraints?</span> Start lesson 1
    </Button>
  );
}

export function LessonBar(): ReactNode {
  const isLesson = useWorkspace(({ origin }) => origin?.kind === 'lesson');
  const isWriting = useWriting();
  return <Boundary name="The lesson">{(isLesson || isWriting) && <LessonPage />}</Boundary>;
}

export function LessonEditor(): ReactNode {
  return <Boundary name="The lesson editor">{useWriting() && <Writer />}</Boundary>;
}
