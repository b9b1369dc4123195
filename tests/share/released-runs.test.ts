import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readLink } from '../../app/workspace/links/link.ts';
import { breakpointStop } from '../../solver-worker/debugging/stops.ts';
import { named, sessionOf } from '../session/runs.ts';

/** A link to a run with moves and breakpoints on expressions, and what its release made of it. */
const released = JSON.parse(
  readFileSync(new URL('fixtures/v1-expressions.json', import.meta.url), 'utf8'),
);

test('a released link means the same variables and steps, though labels are reworded', async () => {
  const { files, settings, moves, breakpoints, step } = readLink(released.hash).document;
  const session = await sessionOf(files[0].text, settings, moves);
  const { model, trace } = session;
  const { domains } = session.frameAt(step);
  expect(session.execution.unfitMoves).toEqual([]);
  const shown = (name) => domains[named(session, name)]?.map((range) => range.join('..')).join();
  const names = Object.keys(released.domains);
  expect(Object.fromEntries(names.map((name) => [name, shown(name)]))).toEqual(released.domains);

  const stops = breakpoints.map((breakpoint) => {
    const isStop = breakpointStop(trace, model, breakpoint);
    return session.steps(1, step).find((at) => isStop(at.step))?.step;
  });
  expect(stops).toEqual(released.stops);
  expect(moves.map(({ variable }) => model.variables[named(session, variable)].label)).toEqual([
    'cost[Tue, pick[Tue]]',
    '1 in s[2] #2',
    'set_le#2',
  ]);
});
