import * as v from 'valibot';
import { parseJson } from '../workspace/restore.ts';
import type { Shelf } from '../workspace/saving/shelf.ts';
import type { Lesson } from './lesson-format.ts';

const VERSION = 1;
const Saved = v.object({ version: v.literal(VERSION), done: v.array(v.number()) });

export interface Standing {
  readonly done: number;
  readonly tasks: number;
}

/** Which tasks a learner has done: a record for each lesson, with the numbers of their pages. */
export class Progress {
  constructor(private readonly shelf: Shelf) {}

  standingIn({ id, pages }: Lesson): Standing {
    const done = this.doneIn(id) ?? [];
    const tasks = pages.flatMap(({ act, predict }, page) => (act || predict ? [page] : []));
    return { done: tasks.filter((page) => done.includes(page)).length, tasks: tasks.length };
  }

  /** A record that cannot be read may be a later release's, and is left as it is. */
  markDone(id: string, page: number): void {
    const done = this.doneIn(id);
    if (done === null || done.includes(page)) return;
    this.shelf.write(id, JSON.stringify({ version: VERSION, done: [...done, page] }));
  }

  forget(): void {
    for (const id of this.shelf.keys()) this.shelf.remove(id);
  }

  private doneIn(id: string): readonly number[] | null {
    const json = this.shelf.read(id);
    if (json === null) return [];
    const parsed = v.safeParse(Saved, parseJson(json));
    return parsed.success ? parsed.output.done : null;
  }
}
