import { expose } from 'comlink';
import { createStore } from 'zustand';
import { Connection } from '../../app/run/connection.ts';
import { RunController } from '../../app/run/controller.ts';
import { useRun } from '../../app/run/store.ts';
import { completeDocument } from '../../app/workspace/document.ts';
import { SolverService } from '../../solver-worker/service.ts';
import { compiler } from '../support/models.ts';

export const PATIENCE = 60_000;
export const BROKEN = 'broken';

/** FlatZinc, which needs no MiniZinc: so many variables in increasing order. */
export function chain(length, max, name = 'x') {
  const names = Array.from({ length }, (_, i) => name + i);
  return [
    ...names.map((x) => `var 1..${max}: ${x} :: output_var;`),
    ...names.slice(1).map((x, i) => `constraint int_lt(${names[i]}, ${x});`),
    'solve satisfy;',
  ].join('\n');
}

const filesOf = (text) => [{ name: 'model.fzn', text }];
const nextTurn = () => new Promise((resolve) => setImmediate(resolve));

/** The real solver behind a channel. `page.mishap` may have a call crash it, or go unanswered. */
function startWorker(page, extension, onCrash) {
  const worker = { extension, isTerminated: false };
  page.workers.push(worker);
  const [near, far] = [new EventTarget(), new EventTarget()];
  const deliver = (to, data) => {
    page.messagesUnderWay++;
    setImmediate(() => {
      page.messagesUnderWay--;
      if (worker.isTerminated) return;
      const call = to === far ? { method: data.path[0], first: data.argumentList[0]?.value } : null;
      const mishap = call && page.mishap(call);
      if (call) page.calls.push(call);
      if (mishap === 'crash') onCrash();
      else if (mishap !== 'hang')
        to.dispatchEvent(new MessageEvent('message', { data: structuredClone(data) }));
    });
  };
  near.postMessage = (data) => deliver(far, data);
  far.postMessage = (data) => deliver(near, data);
  expose(new SolverService(), far);
  return { endpoint: near, terminate: () => (worker.isTerminated = true) };
}

/** A run without a browser, on a clock that moves only when it is told to. */
export function openPage(text, document = {}) {
  let now = 0;
  const timers = new Set();
  const clock = {
    now: () => now,
    after(time, act) {
      const timer = { at: now + Math.max(0, time), act };
      timers.add(timer);
      return () => timers.delete(timer);
    },
  };
  const documentOf = (source, rest) => completeDocument({ files: filesOf(source), ...rest });
  const workspace = createStore(() => ({ ...documentOf(text, document), opened: 0 }));
  const store = createStore(() => useRun.getInitialState());

  const page = {
    workspace,
    store,
    compiled: [],
    workers: [],
    calls: [],
    notices: new Map(),
    messagesUnderWay: 0,
    extension: null,
    prefersStill: true,
    compileTime: 0,
    mishap: () => null,
    get view() {
      return store.getState();
    },
    /** The flags that are set. */
    get flags() {
      return ['current', 'compiling', 'stale', 'running', 'playing'].filter((f) => page.view[f]);
    },
    edit: (source) => workspace.setState({ files: filesOf(source) }),
    open: (source, rest) =>
      workspace.setState(({ opened }) => ({ ...documentOf(source, rest), opened: opened + 1 })),
    set: (change) =>
      workspace.setState(({ settings }) => ({ settings: { ...settings, ...change } })),
    callsOf: (name) => page.calls.filter(({ method }) => method === name).map(({ first }) => first),

    /** Lets so many milliseconds pass. The worker takes no time. */
    async pass(time = 0) {
      const end = now + time;
      for (;;) {
        do await nextTurn();
        while (page.messagesUnderWay > 0);
        const [due] = [...timers].filter(({ at }) => at <= end).sort((a, b) => a.at - b.at);
        if (due === undefined) break;
        timers.delete(due);
        now = Math.max(now, due.at);
        due.act();
      }
      now = end;
    },

    /** For a worker that never comes to rest: each message takes 20 ms. */
    async workUntil(isDone) {
      while (!isDone()) {
        now += 20;
        await nextTurn();
      }
    },
  };

  page.controller = new RunController({
    workspace,
    store,
    clock,
    async compile(files, settings) {
      page.compiled.push(files[0].text);
      await new Promise((resolve) => clock.after(page.compileTime, resolve));
      if (files[0].text !== BROKEN) return compiler.compile(files, settings, 'step');
      return { program: null, diagnostics: [{ severity: 'error', message: 'Syntax error.' }] };
    },
    extension: () => page.extension,
    connect: (extension) =>
      new Connection(async (onCrash) => startWorker(page, extension, onCrash), PATIENCE, clock),
    prefersStill: () => page.prefersStill,
    showNotice: (notice) => page.notices.set(notice.topic, notice),
    dismissNotice: (topic) => page.notices.delete(topic),
  });
  page.controller.start();
  return page;
}

export async function readyPage(text, document) {
  const page = openPage(text, document);
  await page.pass();
  page.calls.length = 0;
  return page;
}
