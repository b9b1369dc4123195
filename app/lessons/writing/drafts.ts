import * as v from 'valibot';
import { parseJson } from '../../workspace/restore.ts';
import { newKey, type Shelf, type StorageFault } from '../../workspace/saving/shelf.ts';
import { LessonFile } from '../lesson-format.ts';

const VERSION = 1;
const Saved = v.object({
  version: v.literal(VERSION),
  savedAt: v.pipe(v.number(), v.minValue(0), v.maxValue(8.64e15)),
  lesson: LessonFile,
});

export interface Draft {
  readonly id: string;
  /** In milliseconds since 1970. */
  readonly savedAt: number;
  readonly lesson: LessonFile;
}

/** The schema puts the keys in one order. */
function sameLesson(a: LessonFile, b: LessonFile): boolean {
  return JSON.stringify(v.parse(LessonFile, a)) === JSON.stringify(v.parse(LessonFile, b));
}

/** The lessons that the user has written, shared by all tabs. */
export class Drafts {
  constructor(readonly shelf: Shelf) {}

  /** Null too for a record that is damaged or from a later release, which is left as it is. */
  read(id: string): Draft | null {
    const parsed = v.safeParse(Saved, parseJson(this.shelf.read(id)));
    return parsed.success
      ? { id, savedAt: parsed.output.savedAt, lesson: parsed.output.lesson }
      : null;
  }

  /** The latest first. */
  list(): Draft[] {
    const drafts = this.shelf.keys().flatMap((id) => this.read(id) ?? []);
    return drafts.sort((a, b) => b.savedAt - a.savedAt);
  }

  write({ id, savedAt, lesson }: Draft): StorageFault | null {
    return this.shelf.write(id, JSON.stringify({ version: VERSION, savedAt, lesson }));
  }

  /** The draft that already is this very lesson, or else a new id. */
  idFor(lesson: LessonFile): string {
    return this.list().find((draft) => sameLesson(draft.lesson, lesson))?.id ?? newKey();
  }

  /** Where to save a change to `known`: under a new id if another tab has changed it meanwhile. */
  idToChange(id: string, known: LessonFile): string {
    if (this.shelf.read(id) === null) return id;
    const saved = this.read(id);
    return saved !== null && sameLesson(saved.lesson, known) ? id : newKey();
  }
}
