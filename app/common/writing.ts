/** All that the first screen knows of the lesson editor, whose code loads when it opens. */
import { create } from 'zustand';
import { isEmbedded } from '../ui/layout.ts';
import { Shelf } from '../workspace/saving/shelf.ts';

/** Its one record says which draft this tab is editing, so that a reload comes back to it. */
export const writingShelf = new Shelf(() => sessionStorage, 'reify.writing');

/** Whether the editor is open. */
export const useWriting = create<boolean>(() => !isEmbedded && writingShelf.read('') !== null);

/** The shell fills this in, so that a picked or dropped file can reach the editor. */
export const lessonFiles: { open?: (file: File) => Promise<void> } = {};
