import { describe, expect, test } from 'vitest';
import { Wording } from '../../app/narration/wording.ts';
import { Analysis, FAILURE } from '../../app/stage/conflict/analysis.ts';
import { layOut } from '../../app/stage/conflict/layout.ts';
import { accountOfTurn } from '../../app/stage/conflict/words.ts';
import { Tree } from '../../app/debugger/tree/tree-layout.ts';
import { conflictAt } from '../../solver-worker/debugging/conflict.ts';
import { nogoodListOf } from '../../solver-worker/debugging/nogood-list.ts';
import { OpenRun } from '../../solver-worker/debugging/open-run.ts';
import { NODE_FLAGS } from '../../solver-worker/debugging/tree-nodes.ts';
import { allows } from '../../solver-worker/engine/atoms.ts';
import { valuesOf } from '../../solver-worker/engine/ranges.ts';
import { Waypoints } from '../../solver-worker/engine/search/waypoints.ts';
import { DEFAULT_SETTINGS } from '../../solver-worker/run.ts';
import { Execution } from '../../solver-worker/session/execution.ts';
import { Session } from '../../solver-worker/session/session.ts';
import { allSteps, flatProgram, sessionOf } from '../session/runs.ts';
import { golomb } from '../share/places.ts';

/** `idle` comes between the decisions that matter, so that search jumps over it. */
const MODEL = `include "globals.mzn";
array[1..6] of var 1..6: q; var 1..2: idle; var bool: B; var bool: C;
constraint all_different(q);
constraint B <-> all_different([q[i] + i | i in 1..6]);
constraint C <-> increasing([q[4], q[5], q[6], 4]);
constraint forall(i, j in 1..6 where i < j)(q[i] - i != q[j] - j);
constraint B \\/ C;
solve :: int_search([q[1], q[2], idle] ++ q, input_order, indomain_max) satisfy;`;

const isTrueIn = (domains, atom) => valuesOf(domains[atom.variable]).every((v) => allows(atom, v));
const isFalseIn = (domains, atom) => !valuesOf(domains[atom.variable]).some((v) => allows(atom, v));

describe.each(['faithful', 'fast'])('a search that learns, on the %s engine', async (engine) => {
  const session = await sessionOf(MODEL, { learning: 'on', engine });
  const steps = allSteps(session);
  const ofType = (type) => steps.filter(({ event }) => event.type === type);
  const solutions = ofType('solution').map(({ step }) => [step, session.frameAt(step).domains]);
  const conflicts = ofType('learn').map(({ step }) => conflictAt(session, step));

  test('every cut of every conflict holds at the failure, and in no later solution', () => {
    expect(conflicts.length).toBeGreaterThan(10);
    expect(solutions.at(-1)[0]).toBeGreaterThan(conflicts[5].step);
    const say = new Wording(session.model);
    for (const conflict of conflicts) {
      const analysis = new Analysis(conflict);
      const { domains } = session.frameAt(conflict.step);
      const later = solutions.filter(([step]) => step > conflict.step);
      for (let turn = 0; turn <= analysis.lastTurn; turn++) {
        const atoms = analysis.cut(turn).map((node) => analysis.nodes[node].atom);
        expect(atoms.every((atom) => isTrueIn(domains, atom))).toBe(true);
        expect(later.filter(([, taken]) => atoms.every((atom) => isTrueIn(taken, atom)))).toEqual(
          [],
        );
        expect(JSON.stringify(accountOfTurn(analysis, turn, say))).not.toMatch(/undefined|NaN/);
      }
      const { nogood } = conflict.learnt;
      const variablesOf = (atoms) => new Set(atoms.map(({ variable }) => variable));
      const last = analysis.cut(analysis.lastTurn).map((node) => analysis.nodes[node].atom);
      expect(variablesOf(last)).toEqual(variablesOf(nogood));
      expect(analysis.nodes[analysis.point].atom.variable).toBe(nogood[0].variable);
      for (const { atom, step } of analysis.nodes) {
        const truths = [step - 1, step].map((at) => isTrueIn(session.frameAt(at).domains, atom));
        expect(truths).toEqual([false, true]);
      }
    }
  });

  test('at a fixpoint, a nogood has a false atom or watches two open ones', () => {
    const nogoods = nogoodListOf(session.trace);
    expect(ofType('rewatch').length).toBeGreaterThan(10);
    // What is learnt below a branch that lists solutions cannot jump back above it.
    for (const { step } of ofType('fixpoint').filter(({ step }) => step < solutions[0][0])) {
      const { domains } = session.frameAt(step);
      for (const { atoms, truths, watches } of nogoods.at(step, 'newest', Infinity).rows) {
        const truthOf = (atom) =>
          isTrueIn(domains, atom) || (isFalseIn(domains, atom) ? false : null);
        expect(truths).toEqual(atoms.map(truthOf));
        if (!truths.includes(false)) expect(watches.map((i) => truths[i])).toEqual([null, null]);
      }
    }
    const { rows } = nogoods.at(steps.length, 'busiest', Infinity);
    const pruned = ofType('prune').map(({ event }) => event.cause.reason?.number);
    const counts = rows.map(({ number }) => pruned.filter((by) => by === number).length);
    expect(rows.map(({ prunings }) => prunings)).toEqual(counts.toSorted((a, b) => b - a));
  });

  test('the tree knows the decisions that each backjump skipped', () => {
    const tree = new Tree(new OpenRun(session).indices.tree.nodesFrom(0, steps.length));
    const jumps = ofType('backtrack').filter(({ event }) => event.skipped);
    expect(jumps.length).toBeGreaterThan(0);
    for (const { step, event } of jumps) {
      const { path } = session.frameAt(step - 1);
      const undone = path.filter(({ event: e }) => e.depth > event.depth && e.branch === 'first');
      const failure = tree.nodeAt(step);
      const skipped = tree.skippedFrom(failure).map((node) => tree.step(node));
      expect(skipped.reverse()).toEqual(undone.slice(0, -1).map((decision) => decision.step));
      expect(tree.flags(failure + 1) & NODE_FLAGS.implied).not.toBe(0);
    }
  });
});

test('a large graph shows what is near the cut, and counts the rest', async () => {
  const session = await sessionOf(golomb(7), { learning: 'on' });
  session.produce(20_000);
  const conflicts = session.trace.learnSteps.map((step) => conflictAt(session, step));
  const analysis = new Analysis(conflicts.sort((a, b) => b.nodes.length - a.nodes.length)[0]);
  expect(analysis.nodes.length).toBeGreaterThan(50);
  for (const room of [
    { width: 580, height: 440 },
    { width: 320, height: 220 },
  ]) {
    for (let turn = 0; turn <= analysis.lastTurn; turn++) {
      const { boxes, unseen } = layOut(analysis, turn, room);
      const focus = turn === analysis.lastTurn ? analysis.point : analysis.resolvedAt(turn);
      expect(boxes.has(focus ?? FAILURE)).toBe(true);
      const cut = analysis.cut(turn);
      expect(cut.filter((node) => boxes.has(node)).length + unseen[0] + unseen[1]).toBe(cut.length);
      const all = [...boxes.values()];
      const isOutside = ({ x, y, width, height }) =>
        x < 0 || y < 0 || x + width > room.width || y + height > room.height;
      const overlap = (a, b) =>
        a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
      expect(all.filter((a) => isOutside(a) || all.some((b) => a !== b && overlap(a, b)))).toEqual(
        [],
      );
    }
  }
});

/** Eleven pigeons in ten holes: thousands of conflicts, none of which teaches much. */
const PIGEONS = Array.from({ length: 11 }, (_, i) => `p${i}`);
const CROWDED = `${PIGEONS.map((p) => `var 1..10: ${p};`).join('\n')}
${PIGEONS.flatMap((p, i) => PIGEONS.slice(0, i).map((q) => `constraint int_ne(${p}, ${q});`)).join('\n')}
solve :: int_search([${PIGEONS}], input_order, indomain_min, complete) satisfy;`;

test.each(['on', 'adaptive'])('a window opens on the first forgetting under %s', (learning) => {
  const spec = {
    program: flatProgram(CROWDED),
    settings: { ...DEFAULT_SETTINGS, learning },
    moves: [],
  };
  const untraced = new Execution(spec);
  const waypoints = new Waypoints(500);
  let expected;
  const forgot = (numbers = null) =>
    (expected ??= { numbers, node: untraced.search.nodes, waypoint: waypoints.behind });
  untraced.follower = { learnt() {}, watchMoved() {}, forgot, backedOff: forgot };
  while (expected === undefined && untraced.advance(200) !== 'done')
    if (untraced.search) waypoints.note(untraced.engine, untraced.search);

  const session = new Session(spec.program, spec.settings);
  const opened = session.reach({
    kind: 'node',
    number: expected.node,
    waypoint: expected.waypoint,
  });
  expect(session.trace.first).toBeGreaterThan(0);
  const { step, event } = session
    .steps(opened, session.reach({ kind: 'node', number: expected.node + 1 }))
    .find(({ event }) => event.type === 'forget');
  expect(event.numbers).toEqual(expected.numbers);
  const rowsAt = (at) => nogoodListOf(session.trace).at(at, 'newest', Infinity).rows;
  expect(rowsAt(step - 1).some(({ isForgotten }) => isForgotten)).toBe(false);
  expect(rowsAt(step).length).toBeGreaterThan(0);
  for (const { number, isForgotten } of rowsAt(step))
    expect(isForgotten).toBe(expected.numbers?.includes(number) ?? true);
});
