import { Download, Ellipsis, FilePlus, FolderOpen, History, Link, Play, X } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { count } from '../../narration/wording.ts';
import { useRun } from '../../run/store.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Menu, MenuItem } from '../../ui/Menu.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { Tooltip } from '../../ui/Tooltip.tsx';
import { LESSON_EXTENSIONS } from '../../workspace/files/file-names.ts';
import { MAX_PAGES } from '../lesson-format.ts';
import { addPage } from './capture.ts';
import { Summary } from './Findings.tsx';
import { KINDS, type PageKind } from './kinds.ts';
import { MyLessons } from './MyLessons.tsx';
import { openLessonFile } from './open-file.ts';
import { PageList } from './PageList.tsx';
import { ShareDialog } from './ShareDialog.tsx';
import {
  changeLesson,
  closeWriter,
  downloadLesson,
  preview,
  startDraft,
  undoChange,
  useDraft,
} from './store.ts';
import { useFindings } from './use-findings.ts';
import './writing.css';

const STORAGE_MESSAGES = {
  blocked: 'This browser blocks storage, so the lesson is lost once you leave the page.',
  full: 'The browser’s storage is full, so your latest changes are not saved.',
};

function LessonFileMenu({ isEmpty }: { readonly isEmpty: boolean }): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <Menu
        align="end"
        trigger={<IconButton icon={Ellipsis} size="small" label="Open or save a lesson" />}
      >
        <MenuItem icon={FilePlus} onSelect={startDraft}>
          New lesson
        </MenuItem>
        <MenuItem icon={History} onSelect={() => useDraft.setState({ isListing: true })}>
          My lessons…
        </MenuItem>
        <MenuItem icon={FolderOpen} onSelect={() => picker.current?.click()}>
          Open YAML…
        </MenuItem>
        <MenuItem icon={Download} disabled={isEmpty} onSelect={downloadLesson}>
          Save as YAML
        </MenuItem>
      </Menu>
      <input
        ref={picker}
        type="file"
        hidden
        accept={LESSON_EXTENSIONS.join(',')}
        onChange={({ target }) => {
          for (const file of target.files ?? []) void openLessonFile(file);
          target.value = '';
        }}
      />
    </>
  );
}

function AddButtons({ onAdded }: { readonly onAdded: () => void }): ReactNode {
  const step = useRun(({ current, frame }) => (current ? frame?.step : undefined));
  const isFull = useDraft(({ lesson }) => lesson.pages.length >= MAX_PAGES);
  const add = async (kind: PageKind): Promise<void> => {
    if (await addPage(kind)) onAdded();
  };
  const where = step === 0 ? 'before the first step' : `at step ${count(step ?? 0)}`;
  return (
    <div className="writer-add" role="group" aria-label="Add a page">
      <span className="muted">
        {isFull
          ? `A lesson can have ${MAX_PAGES} pages.`
          : step === undefined
            ? 'Add a page once the model runs:'
            : `Add a page ${where}:`}
      </span>
      {(['note', 'prediction', 'task'] as const).map((kind) => (
        <Tooltip key={kind} content={KINDS[kind].hint}>
          <Button
            icon={KINDS[kind].Icon}
            disabled={isFull || step === undefined}
            onClick={() => void add(kind)}
          >
            {KINDS[kind].label}
          </Button>
        </Tooltip>
      ))}
    </div>
  );
}

function FirstSteps(): ReactNode {
  return (
    <ol className="writer-steps">
      <li>
        <strong>Open a model</strong> from File or the gallery, or type one.
      </li>
      <li>
        <strong>Step to a moment</strong>, with any moves and settings.
      </li>
      <li>
        <strong>Add a page</strong> there, with a button below. The engine works out the answers,
        and judges your learners.
      </li>
      <li>
        <strong>Share the lesson</strong> as one link. It is saved as you write, under “My lessons”.
      </li>
    </ol>
  );
}

export default function Writer(): ReactNode {
  const { lesson, page, undo, storageFault, isListing } = useDraft();
  const findings = useFindings(lesson, page);
  const [isSharing, setSharing] = useState(false);
  const [added, setAdded] = useState(0);
  const root = useRef<HTMLElement>(null);
  const isEmpty = lesson.pages.length === 0;
  useEffect(() => {
    // Later than a menu, which hands the focus back to its button as it goes.
    const timer = setTimeout(() => {
      const first = root.current?.querySelector<HTMLElement>(
        added > 0 ? 'textarea' : 'input.field',
      );
      if (!useDraft.getState().isListing) first?.focus();
    });
    return () => clearTimeout(timer);
  }, [added]);

  return (
    <section ref={root} className="pane writer" aria-label="Lesson editor">
      <header>
        <div className="writer-row">
          <input
            className="field writer-title"
            aria-label="Title"
            placeholder="Title of your lesson"
            value={lesson.title}
            onChange={({ target }) => changeLesson({ ...lesson, title: target.value })}
          />
          <LessonFileMenu isEmpty={isEmpty} />
          <IconButton icon={X} size="small" label="Close the lesson editor" onClick={closeWriter} />
        </div>
        {storageFault && (
          <Notice
            kind="warning"
            actions={
              <Button size="small" onClick={downloadLesson}>
                Save as YAML
              </Button>
            }
          >
            {STORAGE_MESSAGES[storageFault]}
          </Notice>
        )}
        {undo && (
          <Notice
            actions={
              <Button size="small" onClick={undoChange}>
                Undo
              </Button>
            }
          >
            {undo.what}
          </Notice>
        )}
      </header>
      <div className="writer-body">
        <input
          className="field writer-summary"
          aria-label="Summary"
          placeholder="Summary, in one line (optional)"
          value={lesson.summary}
          onChange={({ target }) => changeLesson({ ...lesson, summary: target.value })}
        />
        {isEmpty ? <FirstSteps /> : <PageList findings={findings} />}
      </div>
      <footer>
        <AddButtons onAdded={() => setAdded((times) => times + 1)} />
        {!isEmpty && (
          <>
            <Summary pages={findings} />
            <div className="writer-row">
              <Button icon={Play} onClick={() => preview(0)}>
                Preview
              </Button>
              <Button icon={Link} variant="primary" onClick={() => setSharing(true)}>
                Share lesson
              </Button>
            </div>
          </>
        )}
      </footer>
      {isSharing && <ShareDialog findings={findings} onClose={() => setSharing(false)} />}
      {isListing && <MyLessons onClose={() => useDraft.setState({ isListing: false })} />}
    </section>
  );
}
