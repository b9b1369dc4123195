import { expect, it } from 'vitest';
import { LESSONS } from '../../app/lessons/catalog.ts';
import { Progress } from '../../app/lessons/progress.ts';
import { Shelf } from '../../app/workspace/saving/shelf.ts';

const lesson = LESSONS.find(({ id }) => id === 'propagation');

/** A blocked storage leaves the shelf its memory. */
function shelfWith(record) {
  const shelf = new Shelf(() => null, 'reify.lesson.');
  if (record !== undefined) shelf.write(lesson.id, record);
  return shelf;
}

it('counts each task once, until it is told to forget', () => {
  const shelf = shelfWith();
  const progress = new Progress(shelf);
  for (const page of [3, 3]) progress.markDone(lesson.id, page);
  expect(progress.standingIn(lesson)).toEqual({ done: 1, tasks: 2 });
  expect(shelf.read(lesson.id)).toBe('{"version":1,"done":[3]}');
  progress.forget();
  expect(progress.standingIn(lesson).done).toBe(0);
});

it('reads version 1, and passes over pages that have no task', () => {
  const progress = new Progress(shelfWith('{"version":1,"done":[0,3,4,99]}'));
  expect(progress.standingIn(lesson)).toEqual({ done: 2, tasks: 2 });
});

it.each(['{"version":2,"done":[3]}', '{"version":1,"done":"3"}', '{', 'null'])(
  'leaves the record %s as it is',
  (record) => {
    const shelf = shelfWith(record);
    const progress = new Progress(shelf);
    progress.markDone(lesson.id, 4);
    expect([progress.standingIn(lesson).done, shelf.read(lesson.id)]).toEqual([0, record]);
  },
);
