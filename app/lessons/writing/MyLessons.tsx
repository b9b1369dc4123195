import { GraduationCap } from 'lucide-react';
import type { ReactNode } from 'react';
import { count } from '../../narration/wording.ts';
import { EmptyState } from '../../ui/EmptyState.tsx';
import { SavedWorkDialog } from '../../ui/SavedWorkDialog.tsx';
import { titleOf } from '../lesson-format.ts';
import { blankDraft, drafts, editDraft, useDraft } from './store.ts';

export function MyLessons({ onClose }: { readonly onClose: () => void }): ReactNode {
  return (
    <SavedWorkDialog
      title="My lessons"
      list={() => drafts.list()}
      describe={({ lesson }) => [titleOf(lesson), count(lesson.pages.length, 'page')]}
      openId={useDraft((state) => state.id)}
      onOpen={(draft) => editDraft(draft.id, (drafts.read(draft.id) ?? draft).lesson)}
      onDelete={({ id }) => {
        drafts.shelf.remove(id);
        if (id === useDraft.getState().id) useDraft.setState(blankDraft());
      }}
      onRestore={(draft) => drafts.write(draft)}
      onClose={onClose}
    >
      <EmptyState icon={GraduationCap} title="No lessons yet">
        Whatever you write or open from a file is kept here, in this browser.
      </EmptyState>
    </SavedWorkDialog>
  );
}
