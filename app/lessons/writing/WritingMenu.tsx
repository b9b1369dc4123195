import { Copy, History, PenLine } from 'lucide-react';
import type { ReactNode } from 'react';
import { MenuItem, MenuLabel } from '../../ui/Menu.tsx';
import { useWorkspace } from '../../workspace/store.ts';
import { lessonOf } from '../catalog.ts';
import { adoptLesson, listDrafts, startDraft } from './store.ts';

/** The ways into the lesson editor. */
export function WritingMenu(): ReactNode {
  const origin = useWorkspace((state) => state.origin);
  const open = origin?.kind === 'lesson' ? lessonOf(origin) : null;
  return (
    <>
      <MenuLabel>For lecturers</MenuLabel>
      <MenuItem icon={PenLine} onSelect={startDraft}>
        Write a lesson
      </MenuItem>
      {open !== null && 'lesson' in open && origin?.kind === 'lesson' && (
        <MenuItem icon={Copy} onSelect={() => adoptLesson(open.lesson, origin.page)}>
          Edit a copy of this one
        </MenuItem>
      )}
      <MenuItem icon={History} onSelect={listDrafts}>
        My lessons…
      </MenuItem>
    </>
  );
}
