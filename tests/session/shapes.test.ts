import { describe, expect, it } from 'vitest';
import { sentenceOf } from '../../app/narration/sentence.ts';
import { Wording } from '../../app/narration/wording.ts';
import { blocksOf, outlineOf } from '../../app/stage/board/regions.ts';
import { layOutGantt, loadsOf, timesOf } from '../../app/stage/shapes/gantt-layout.ts';
import { fit, untangle } from '../../app/stage/shapes/graph-layout.ts';
import { rangesSize, subjectOf } from '../../solver-worker/api.ts';
import { describeShape } from '../../solver-worker/shapes/describe-shape.ts';
import { allSteps, sessionOf } from './runs.ts';

async function shaped(source, settings = {}) {
  const session = await sessionOf(source, settings);
  const model = Object.assign(session.model, describeShape(session.execution));
  return { session, model, shape: model.shape, name: (x) => model.variables[x].label };
}

describe('a grid', () => {
  // The same clue stands twice in the matrix, and a block is read by columns.
  const SUDOKU = `include "all_different.mzn"; array[1..4, 1..4] of var 1..4: x;
    constraint x[1,1] = 1 /\\ x[2,3] = 1 /\\ x[4,4] = 2;
    constraint forall(i in 1..4)(all_different(x[i,..]));
    constraint forall(j in 1..4)(all_different(x[..,j]));
    constraint forall(a, b in 0..1)(all_different([x[2*a+i, 2*b+j] | j, i in 1..2]));
    constraint all_different([x[i,i] | i in 1..4]);
    constraint all_different([x[1,2], x[3,1], x[4,3]]);`;

  // With `fast`, the compiler turns the clues into constants.
  it.each(['faithful', 'fast'])(
    'finds the cells of each constraint, its clues among them, and names it by its loop: %s',
    async (engine) => {
      const { model, shape } = await shaped(SUDOKU, { engine });
      const isGiven = (x) => model.clues.has(x) || rangesSize(model.variables[x].domain) === 1;
      expect(model.arrays[0].elements.flatMap((x, cell) => (isGiven(x) ? cell : []))).toEqual([
        0, 6, 15,
      ]);
      const found = Object.fromEntries(
        shape.regions.map(({ constraint, cells, form }) => [
          model.globals[model.constraints[constraint].global].nickname,
          [form, ...cells],
        ]),
      );
      expect(shape.regions).toHaveLength(14);
      expect(found).toMatchObject({
        'row i = 2': ['row', 4, 5, 6, 7],
        'column j = 4': ['column', 3, 7, 11, 15],
        'block a = 0, b = 1': ['block', 2, 6, 3, 7],
        'x[i,i]': ['diagonal', 0, 5, 10, 15],
        '[x[1,2], x[3,1], x[4,3]]': [null, 1, 8, 14],
      });
      expect(blocksOf(shape.regions)).toHaveLength(4);
    },
  );

  it('outlines no side within a block, and does not join the ends of two rows', () => {
    const sides = (cells) => outlineOf(cells, 4, { width: 1, height: 1 }, [0, 0]).match(/M/g);
    expect(sides([0, 1, 4, 5])).toHaveLength(8);
    expect(sides([3, 4])).toHaveLength(8);
  });
});

describe('a schedule', () => {
  const precedencesOf = ({ shape, name }) =>
    shape.precedences
      .map(({ before, after }) => [before, after].map((t) => name(shape.tasks[t].start)).join(' '))
      .sort();

  it('has the machines of a job shop, and an arrow only where one task waits for the end of another', async () => {
    const found = await shaped(`include "disjunctive.mzn";
      array[1..2, 1..2] of int: d = [|3, 2|2, 4|]; array[1..2, 1..2] of var 0..12: s; var 0..12: end;
      constraint forall(j in 1..2)(s[j,1] + d[j,1] <= s[j,2] /\\ s[j,2] + d[j,2] <= end);
      constraint s[1,1] + 2 <= s[2,2];
      constraint forall(m in 1..2)(disjunctive(s[..,m], d[..,m]));
      solve minimize end;`);
    const { shape, name, session } = found;
    expect(shape.resources.map((resource) => resource.name)).toEqual(['m = 1', 'm = 2']);
    expect(precedencesOf(found)).toEqual(['s[1,1] s[1,2]', 's[2,1] s[2,2]']);
    expect(name(shape.makespan)).toBe('end');

    const { domains } = session.frameAt(allSteps(session).length).answer;
    const times = shape.tasks.map((task) => timesOf(task, domains));
    const { lanes } = layOutGantt(shape, 0, 300, times);
    expect(new Set(lanes.map(({ top }) => top)).size).toBe(2);
  });

  it('lists once a task that uses two resources, and adds up what must run', async () => {
    const found = await shaped(`include "cumulative.mzn";
      array[1..3] of var 0..9: s; var 1..2: d;
      constraint cumulative(s, [3, d, 2], [2, 1, 0], 3) /\\ cumulative(s, [3, d, 2], [1, 2, 2], 4);
      constraint s[2] + d <= s[3];
      solve minimize max([s[1] + 3, s[3] + 2]);`);
    const { shape, model } = found;
    expect(shape.tasks).toHaveLength(3);
    expect(shape.resources.map(({ uses }) => uses.length)).toEqual([2, 3]);
    expect(precedencesOf(found)).toEqual(['s[2] s[3]']);
    expect(shape.makespan).toBe(model.objective);

    const domains = model.variables.map(({ domain }) => domain);
    [0, 1, 2].forEach((at) => (domains[shape.tasks[at].start] = [[at, at]]));
    const times = shape.tasks.map((task) => timesOf(task, domains));
    const loads = loadsOf(shape.resources[1], times, domains);
    expect(loads.map(({ from, load }) => [from, load]).join(' ')).toBe('0,1 1,3 2,3 3,2');
  });
});

describe('queens', () => {
  const QUEENS = `include "all_different.mzn"; array[1..5] of var 1..5: q;
    constraint all_different(q);
    constraint all_different([q[i] + i | i in 1..5]);
    constraint all_different([q[i] - i | i in 1..5]);
    solve :: int_search(q, input_order, indomain_min) satisfy;`;

  it('are a board, with offsets that mean what their names say', async () => {
    const { shape, name } = await shaped(QUEENS);
    expect(shape).toMatchObject({ kind: 'board', positions: [1, 5] });
    expect(shape.offsets.size).toBe(10);
    for (const [x, { base, by }] of shape.offsets)
      expect(name(x)).toBe(`${name(base)} ${by < 0 ? '-' : '+'} ${Math.abs(by)}`);
  });

  it('fold the steps on offsets, and credit each loss to the diagonal that a queen attacks on', async () => {
    const { session, model, name } = await shaped(QUEENS);
    const say = new Wording(model, { unfolded: [] });
    const shown = allSteps(session).filter(({ event }) => {
      const { constraint, variable } = subjectOf(event);
      return !say.folds.hiding(event.type, constraint, variable);
    });
    const sentences = shown.map((step) => sentenceOf(step, say));
    expect(sentences.join('\n')).not.toMatch(/q\[\d\] [-+] \d|\(…\)/);

    // With the first queen in the corner, only q[i] = i is attacked, where q[i] - i is 0.
    const first = sentences.findIndex((sentence) => sentence.startsWith('Search tries q[1] = 1'));
    const next = shown.findIndex(({ event }, at) => at > first && event.type === 'fixpoint');
    const losses = shown
      .slice(first, next)
      .filter((step) => sentenceOf(step, say).includes('[q[i] - i | i in 1..5]'))
      .map(({ event }) => `${name(event.variable)} ${event.removed[0][0]}`);
    expect(losses.sort()).toEqual(['q[2] 2', 'q[3] 3', 'q[4] 4', 'q[5] 5']);
  });

  it('tell their diagonals apart when unfolded, and do not fold while nogoods act', async () => {
    const { model } = await shaped(QUEENS, { learning: 'on' });
    expect(model.calls).toEqual([]);
    expect(model.globals.slice(1).map(({ brief }) => brief)).toEqual([
      'all_different([q[i] + i | …])',
      'all_different([q[i] - i | …])',
    ]);
  });
});

it('draws a colouring as a graph whose nodes keep apart and in the room, though it is one list', async () => {
  const { shape, name } = await shaped(`array[1..5] of var 1..5: c; var 1..5: most;
    constraint forall(i in 1..3)(c[i] != c[i + 1]) /\\ c[1] != c[3] /\\ c[1] + 1 >= c[2];
    constraint forall(i in 1..5)(c[i] <= most);
    solve minimize most;`);
  const edges = shape.edges.map(
    ({ ends, constraints }) => `${ends.map(name)} ${constraints.length}`,
  );
  expect(edges.sort()).toEqual(['c[1],c[2] 2', 'c[1],c[3] 1', 'c[2],c[3] 1', 'c[3],c[4] 1']);
  expect(shape.omitted).toBe(5);

  const points = fit(untangle(shape), { width: 80, height: 40 }, { width: 300, height: 260 });
  expect(points).toHaveLength(5);
  for (const [i, { x, y }] of points.entries()) {
    expect(x >= 40 && x <= 260 && y >= 20 && y <= 240).toBe(true);
    for (const other of points.slice(0, i))
      expect(Math.abs(other.x - x) >= 80 || Math.abs(other.y - y) >= 40).toBe(true);
  }
});
