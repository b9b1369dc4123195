import { expect, test, vi } from 'vitest';
import { Comparison } from '../../solver-worker/debugging/compare/comparison.ts';
import { allSteps, LATE, MIXED, move, sessionOf, specOf } from '../session/runs.ts';

async function compare(source, left, right, moves = []) {
  const comparison = new Comparison([
    await specOf(source, left, moves),
    await specOf(source, right, moves),
  ]);
  // With the clock stopped, no run is cut short however slow the machine is.
  const clock = vi.spyOn(performance, 'now').mockReturnValue(0);
  try {
    return comparison.advance(Infinity);
  } finally {
    clock.mockRestore();
  }
}

test('watches change the number of checks and nothing else', async () => {
  const { firstDifference, alikeToTheEnd, alike, totals } = await compare(
    MIXED,
    {},
    { watches: false },
  );
  expect({ firstDifference, alikeToTheEnd }).toEqual({
    firstDifference: null,
    alikeToTheEnd: true,
  });
  expect(totals.map(({ nodes }) => nodes)).toEqual([alike, alike]);
  expect(totals[0].checks).toBeLessThan(totals[1].checks);
});

test('paper and strong first differ at the move that only strong sees through', async () => {
  const moves = [move('a', '=', 5), move('c', '=', 4)];
  const report = await compare(LATE, { strategy: 'paper' }, {}, moves);
  const { row, domains } = report.firstDifference;
  expect(row.place).toMatchObject({
    kind: 'move',
    restriction: { variable: { name: 'c' }, value: 4 },
  });
  expect(domains).toMatchObject([{ variable: { name: 'B' }, sides: [[[0, 1]], [[0, 0]]] }]);

  const [paper, strong] = report.firstDecided[0].sides;
  expect([paper.place.kind, strong.place.kind]).toEqual(['decision', 'move']);
  const steps = allSteps(await sessionOf(LATE, { strategy: 'paper' }, moves));
  expect(steps[paper.step - 1].event.cause.role).toBe('disentailment');
  expect(report.totals.map(({ solutions }) => solutions)).toEqual([2, 2]);
});

test('runs whose trees differ are aligned on the nodes that they share', async () => {
  const sides = [{}, { strategy: 'decomposition' }];
  const moves = [move('B', '=', 1), move('x[3]', '<=', 2), move('x[4]', '<=', 2)];
  const { rows, totals } = await compare(MIXED, ...sides, moves);
  expect(totals[0].solutions).toBe(totals[1].solutions);
  expect(rows.some(({ visits }) => visits.includes(null))).toBe(true);

  const sessions = await Promise.all(sides.map((settings) => sessionOf(MIXED, settings, moves)));
  const pathAt = (session, { step }) =>
    session
      .frameAt(step)
      .path.map(({ event }) => [
        session.model.variables[event.variable].name,
        event.relation,
        event.value,
      ]);
  for (const { visits } of rows.filter((row) => !row.visits.includes(null))) {
    expect(pathAt(sessions[0], visits[0])).toEqual(pathAt(sessions[1], visits[1]));
  }
  const decisions = rows.filter(({ place }) => place.kind === 'decision');
  sessions.forEach((session, side) => {
    session.produce(Infinity);
    expect(decisions.filter(({ visits }) => visits[side] !== null)).toHaveLength(
      session.summary.nodes,
    );
  });
});

test('the totals obey a move on a variable that a negation made for itself', async () => {
  const paper = { strategy: 'paper' };
  const { model } = await sessionOf(LATE, paper);
  const descents = model.variables.find(({ origin }) => origin === 'auxiliary');
  const solutionsWith = async (count) => {
    const moves = [move('B', '=', 0), move(descents.name, '=', count)];
    return (await compare(LATE, paper, paper, moves)).totals[0].solutions;
  };
  // Three values out of 4 and 5 can descend once, and never twice.
  expect([await solutionsWith(1), await solutionsWith(2)]).toEqual([4, 0]);
});
