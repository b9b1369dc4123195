import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { GRACE, STOP_GRACE } from '../../app/run/controller.ts';
import { DEBOUNCE } from '../../app/run/machine.ts';
import { jump, play, runTo, step, sweep } from '../../app/run/navigation.ts';
import { patchFrame } from '../../solver-worker/api.ts';
import { SolverService } from '../../solver-worker/service.ts';
import { compiler } from '../support/models.ts';
import { BROKEN, chain, openPage, PATIENCE, readyPage } from './page.ts';

const SMALL = chain(4, 6);
const OTHER = chain(3, 5, 'y');
const ENDLESS = chain(12, 60);
const REFUSED = 'var 1..3: x;\nconstraint no_such_thing(x);\nsolve satisfy;';
const MOVE = { variable: 'x0', relation: '=', value: 3 };

const firstName = ({ view }) => view.model.variables[0].name;

/** The steps that come on screen from here on. */
function recordSteps(page) {
  const steps = [];
  page.store.subscribe(({ frame }, before) => frame === before.frame || steps.push(frame.step));
  return steps;
}

/** Has the next so many calls of that method go wrong. */
function spoil(page, name, mishap, times = 1) {
  page.mishap = ({ method }) => (method === name && times-- > 0 ? mishap : null);
}

describe('following the workspace', () => {
  test('a document opens at its step, and its worker starts before it has compiled', async () => {
    const page = openPage(SMALL, { step: 5 });
    expect([page.flags, page.workers.length]).toEqual([['compiling'], 1]);
    await page.pass();
    expect([page.flags, page.view.frame.step]).toEqual([['current'], 5]);
  });

  test('typing compiles once, after a pause, while the old run stays', async () => {
    const page = await readyPage(SMALL, { step: 5 });
    page.edit(BROKEN);
    await page.pass(DEBOUNCE - 1);
    page.edit(OTHER);
    await page.pass(DEBOUNCE - 1);
    expect([page.compiled, page.flags, firstName(page)]).toEqual([[SMALL], ['compiling'], 'x0']);
    await page.pass(1);
    expect([page.compiled, page.flags]).toEqual([[SMALL, OTHER], ['current']]);
    expect([firstName(page), page.view.frame.step]).toEqual(['y0', 0]);
  });

  test('a slow compile that was overtaken is ignored', async () => {
    const page = await readyPage(SMALL);
    page.compileTime = 5000;
    page.edit(BROKEN);
    await page.pass(DEBOUNCE);
    page.compileTime = 0;
    page.edit(OTHER);
    await page.pass(10_000);
    expect([page.flags, firstName(page), page.view.diagnostics]).toEqual([['current'], 'y0', []]);
  });

  test.each([BROKEN, REFUSED])('the last good run can be stepped under %j', async (text) => {
    const page = await readyPage(SMALL);
    page.edit(text);
    await page.pass(DEBOUNCE);
    const { diagnostics } = page.view;
    expect(diagnostics).toMatchObject([{ severity: 'error' }]);
    page.workspace.setState({ moves: [MOVE] });
    page.controller.navigate(jump(2));
    await page.pass();
    expect([page.flags, page.view.frame.step]).toEqual([['stale'], 2]);
    expect(page.view.diagnostics).toBe(diagnostics);

    page.edit(SMALL);
    expect(page.flags).toEqual(['compiling', 'stale']);
    await page.pass(DEBOUNCE);
    expect([page.flags, page.view.diagnostics]).toEqual([['current'], []]);
  });

  test.each([BROKEN, REFUSED])('opening %j takes the run before it away', async (text) => {
    const page = await readyPage(SMALL, { step: 5 });
    page.open(text);
    page.controller.navigate(jump(2));
    await page.pass();
    page.controller.navigate(jump(3));
    await page.pass();
    expect(page.view).toMatchObject({ model: null, frame: null, trace: { length: 0 } });
    expect(page.view.diagnostics).toMatchObject([{ severity: 'error' }]);
    expect(page.view.flatZinc === '').toBe(text === BROKEN);

    page.edit(OTHER);
    await page.pass(DEBOUNCE);
    expect([page.flags, firstName(page)]).toEqual([['current'], 'y0']);
  });

  test('only a setting that the compiler reads compiles again', async () => {
    const page = await readyPage(SMALL);
    page.set({ watches: false });
    expect(page.flags).toEqual(['compiling']);
    await page.pass();
    expect([page.compiled.length, page.callsOf('open').length]).toEqual([1, 1]);
    page.set({ halfReify: !page.workspace.getState().settings.halfReify });
    await page.pass();
    expect([page.compiled.length, page.flags]).toEqual([2, ['current']]);
  });

  test('a run opens at any seek that was asked for, once', async () => {
    const page = await readyPage(SMALL);
    const goal = { at: 'solution' };
    const start = {
      kind: 'scan',
      from: 0,
      direction: 1,
      goal,
      times: 2,
      breakpoints: [],
      fallback: null,
    };
    page.controller.send({ type: 'start-requested', start });
    page.set({ watches: false });
    await page.pass();
    expect(page.view.frame.current.event).toMatchObject({ type: 'solution', number: 2 });
    page.set({ watches: true });
    await page.pass();
    expect(page.view.frame.step).toBe(0);
  });

  test('the frame of the document before is not taken for that of the new one', async () => {
    const page = await readyPage(SMALL, { step: 5 });
    page.store.setState({ filter: { constraint: 0, variable: null } });
    page.open(OTHER, { step: 2 });
    expect(page.controller.state.isDocumentShown).toBe(false);
    await page.pass();
    expect(page.controller.state.isDocumentShown).toBe(true);
    expect([page.view.frame.step, page.view.filter.constraint]).toEqual([2, null]);
  });

  test('a move compiles nothing, and is swept to its fixpoint', async () => {
    const page = await readyPage(SMALL);
    page.prefersStill = false;
    const steps = recordSteps(page);
    page.workspace.setState({ moves: [MOVE] });
    expect(page.flags).toEqual([]);
    await page.pass();
    expect([page.flags, page.view.frame.current.event.type]).toEqual([['current'], 'move']);
    await page.pass(1000);
    expect(page.view.frame.current.event.type).toBe('fixpoint');
    expect(steps.length).toBeGreaterThan(2);
    expect([page.compiled.length, page.callsOf('open')]).toEqual([1, []]);
  });

  test('a question about a run that is being replaced gets no answer', async () => {
    const page = await readyPage(SMALL);
    const ask = () => page.controller.ask((solver) => solver.steps(1, 2));
    expect(await ask()).toHaveLength(2);
    const overtaken = ask();
    page.workspace.setState({ moves: [MOVE] });
    expect(await overtaken).toBeNull();
  });

  test('an extension gets its own worker, and the old one ends only once it is replaced', async () => {
    const page = await readyPage(SMALL);
    page.extension = { files: [] };
    page.edit(REFUSED);
    await page.pass(DEBOUNCE);
    expect(page.workers.map(({ isTerminated }) => isTerminated)).toEqual([false, false]);
    page.edit(OTHER);
    await page.pass(DEBOUNCE);
    expect(page.workers).toEqual([
      { extension: null, isTerminated: true },
      { extension: page.extension, isTerminated: false },
    ]);
  });
});

describe('moving the cursor', () => {
  test('five quick presses make five steps', async () => {
    const page = await readyPage(SMALL);
    const steps = recordSteps(page);
    for (let i = 0; i < 5; i++) page.controller.navigate(step(1));
    await page.pass(100);
    expect(steps).toEqual([1, 2, 3, 4, 5]);
  });

  test('the step after a step is shown without the worker, in one update', async () => {
    const page = await readyPage(SMALL);
    page.controller.navigate(step(1));
    await page.pass(100);
    page.mishap = () => 'hang';
    let updates = 0;
    page.store.subscribe(() => updates++);
    page.controller.navigate(step(1));
    await page.pass();
    expect([page.view.frame.step, updates]).toEqual([2, 1]);
  });

  test('of jumps that wait in a row only the last is made', async () => {
    const page = await readyPage(SMALL);
    const steps = recordSteps(page);
    for (const next of [jump(3), jump(4), step(1), jump(9), jump(8)])
      page.controller.navigate(next);
    await page.pass(100);
    expect(steps).toEqual([4, 5, 8]);
  });

  test('the trace is kept ahead of the cursor', async () => {
    const page = await readyPage(ENDLESS, { step: 5000 });
    expect(page.view.trace.length).toBeGreaterThan(5001);
    expect(page.view.furthest).toBe(5000);
  });

  test('play keeps its speed, pauses, ends by itself and starts again', async () => {
    const page = await readyPage(SMALL);
    page.controller.navigate(play());
    await page.pass(1200);
    expect([page.flags, page.view.frame.step]).toEqual([['current', 'playing'], 3]);
    page.controller.send({ type: 'paused' });
    await page.pass(5000);
    expect([page.flags, page.view.frame.step]).toEqual([['current'], 3]);

    page.store.setState({ speed: 60 });
    page.controller.navigate(play());
    await page.pass(60_000);
    expect([page.flags, page.view.frame.step]).toEqual([['current'], page.view.trace.length]);
    page.controller.navigate(play());
    await page.pass();
    expect(page.view.frame.step).toBe(2);
  });

  test('a sweep that is cut short still ends at its step', async () => {
    const page = await readyPage(SMALL);
    page.prefersStill = false;
    const steps = recordSteps(page);
    page.controller.navigate(sweep(16));
    await page.pass(130);
    page.controller.navigate(step(1));
    await page.pass(100);
    expect(steps).toEqual([2, 4, 16, 17]);
  });

  test('with no such step the cursor stays, and a notice says so until the next command', async () => {
    const page = await readyPage(SMALL, { step: 3 });
    page.controller.navigate(runTo('solution', -1, 'None.'));
    await page.pass();
    expect([page.view.frame.step, page.notices.get('navigation').text]).toEqual([3, 'None.']);
    page.controller.navigate(step(1));
    await page.pass();
    expect(page.notices.size).toBe(0);
  });
});

describe('Stop', () => {
  test('ends a long seek where it has got to', async () => {
    const page = await readyPage(ENDLESS);
    page.controller.navigate(jump(Infinity));
    await page.workUntil(() => page.view.running);
    const { length } = page.view.trace;
    page.controller.send({ type: 'stopped' });
    expect(page.flags).toEqual(['current']);
    await page.pass(2 * GRACE);
    expect(page.view.frame.step).toBeGreaterThanOrEqual(length);
    expect([page.flags, page.view.trace.end, page.workers.length]).toEqual([['current'], null, 1]);
  });

  test('gives up a compile, which can be taken up again', async () => {
    const page = await readyPage(SMALL);
    page.compileTime = 5000;
    page.edit(OTHER);
    await page.pass(1000);
    page.controller.send({ type: 'stopped' });
    await page.pass(10_000);
    expect([page.flags, firstName(page)]).toEqual([['stale'], 'x0']);
    page.notices.get('compile').action.run();
    await page.pass(5000);
    expect([page.flags, firstName(page), page.notices.size]).toEqual([['current'], 'y0', 0]);
  });

  test('is offered while the worker is silent, and replaces it within a second', async () => {
    const page = await readyPage(ENDLESS, { step: 7 });
    spoil(page, 'travel', 'hang');
    page.controller.navigate(jump(Infinity));
    await page.pass(1000);
    expect(page.flags).toEqual(['current', 'running']);
    page.controller.send({ type: 'stopped' });
    await page.pass(Math.min(STOP_GRACE, 1000));
    expect(page.workers.map(({ isTerminated }) => isTerminated)).toEqual([true, false]);
    expect(page.view).toMatchObject({ stepLimit: null, frame: { step: 7 } });
    expect(page.notices.get('navigation').text).toContain('Stopped within a long step');
  });
});

describe('a lost worker', () => {
  test('is replaced at the same step, and the run is cut only if it crashes there again', async () => {
    const page = await readyPage(SMALL, { step: 4 });
    for (const stepLimit of [null, page.view.trace.length]) {
      // Looking ahead takes the trace to its end, so both losses come at the same length.
      page.controller.navigate(jump(4));
      await page.pass();
      spoil(page, 'travel', 'crash');
      page.controller.navigate(jump(9));
      await page.pass();
      expect(page.view).toMatchObject({ current: true, frame: { step: 4 }, stepLimit });
    }
    expect(page.workers.length).toBe(3);
  });

  test('that is silent for too long is replaced, short of the trouble', async () => {
    const page = await readyPage(ENDLESS, { step: 7 });
    const { length } = page.view.trace;
    spoil(page, 'travel', 'hang');
    page.controller.navigate(jump(Infinity));
    await page.pass(PATIENCE);
    expect(page.view).toMatchObject({ stepLimit: length, frame: { step: 7 } });
    expect(page.notices.get('solver').text).toContain(`ends at step ${length}`);
  });

  test('before the first frame, its successor finishes the opening', async () => {
    const page = openPage(SMALL);
    spoil(page, 'travel', 'hang');
    await page.pass(PATIENCE);
    expect([page.flags, page.workers.length]).toEqual([['current'], 2]);
  });

  test.each(['on screen', 'opening'])('is given up after two restarts, %s', async (when) => {
    const page = when === 'opening' ? openPage(SMALL) : await readyPage(SMALL);
    spoil(page, 'travel', 'crash', 3);
    page.controller.navigate(jump(1));
    await page.pass();
    expect([page.flags, page.workers.length]).toEqual([['stale'], 3]);
    expect(page.notices.get('solver').text).toContain('could not be restarted');
    page.edit(OTHER);
    await page.pass(DEBOUNCE);
    expect([page.flags, page.notices.size]).toEqual([['current'], 0]);
  });

  test('while it loads a model, leaves the run before it working', async () => {
    const page = await readyPage(SMALL, { step: 4 });
    spoil(page, 'open', 'crash');
    page.edit(OTHER);
    await page.pass(DEBOUNCE);
    expect(page.view.diagnostics[0].message).toContain('while it loaded the model');
    page.controller.navigate(step(1));
    await page.pass();
    expect([page.flags, firstName(page), page.view.frame.step]).toEqual([['stale'], 'x0', 5]);
  });
});

test('whatever happens in whatever order, the page comes to rest on the workspace’s run', async () => {
  const acts = {
    small: (page) => page.edit(SMALL),
    other: (page) => page.edit(OTHER),
    broken: (page) => page.edit(BROKEN),
    open: (page) => page.open(SMALL, { step: 6 }),
    watches: (page) => page.set({ watches: !page.workspace.getState().settings.watches }),
    move: (page) => page.workspace.setState({ moves: [{ ...MOVE }] }),
    undo: (page) => page.workspace.setState({ moves: [] }),
    step: (page) => page.controller.navigate(step(1)),
    jump: (page) => page.controller.navigate(jump(12)),
    play: (page) => page.controller.navigate(play()),
    stop: (page) => page.controller.send({ type: 'stopped' }),
    crash: (page) => spoil(page, 'travel', 'crash'),
    message: () => new Promise((resolve) => setImmediate(resolve)),
    moment: (page) => page.pass(),
    pause: (page) => page.pass(DEBOUNCE),
  };
  const scripts = fc.array(fc.constantFrom(...Object.keys(acts)), { maxLength: 20, size: 'max' });
  const property = fc.asyncProperty(scripts, async (script) => {
    const page = await readyPage(SMALL);
    page.prefersStill = false;
    let isHonest = true;
    page.store.subscribe(({ current, moves }) => {
      isHonest &&= !current || moves === page.workspace.getState().moves;
    });
    for (const name of script) await acts[name](page);
    page.controller.send({ type: 'paused' });
    await page.pass(10_000);
    expect(isHonest).toBe(true);

    const { files, settings, moves } = page.workspace.getState();
    const mayFail = script.includes('stop') || script.filter((name) => name === 'crash').length > 2;
    if (files[0].text === BROKEN || (mayFail && page.view.stale)) {
      expect(page.flags).toEqual(['stale']);
      return;
    }
    expect(page.flags).toEqual(['current']);
    const { program } = await compiler.compile(files, settings, 'step');
    const fresh = new SolverService();
    fresh.open({ program, settings, moves, stepLimit: page.view.stepLimit ?? undefined });
    const seek = { kind: 'jump', step: page.view.frame.step };
    let frame = null;
    while (frame === null) ({ frame } = fresh.travel(seek, null));
    expect(page.view.frame).toEqual(patchFrame(null, frame));
  });
  await fc.assert(property, { seed: 11, numRuns: 200 });
});
