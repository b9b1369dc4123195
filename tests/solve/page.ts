import { expose } from 'comlink';
import { createStore } from 'zustand';
import { Connection } from '../../app/run/connection.ts';
import { SolveController } from '../../app/solve/controller.ts';
import { statusOf } from '../../app/solve/words.ts';
import { completeDocument } from '../../app/workspace/document.ts';
import { SolverService } from '../../solver-worker/service.ts';
import { compiler, filesOf } from '../support/models.ts';

export const flat = (text) => [{ name: 'model.fzn', text }];

/** The real solver behind a channel that delivers one message a turn. */
function startWorker(page, crash) {
  const worker = { isTerminated: false, isHung: false, crash };
  page.workers.push(worker);
  const [near, far] = [new EventTarget(), new EventTarget()];
  const deliver = (to) => (data) => {
    const message = new MessageEvent('message', { data: structuredClone(data) });
    queue = queue.then(async () => {
      await new Promise(setImmediate);
      if (!worker.isTerminated && !worker.isHung) to.dispatchEvent(message);
    });
  };
  let queue = Promise.resolve();
  near.postMessage = deliver(far);
  far.postMessage = deliver(near);
  expose(new SolverService(), far);
  return { endpoint: near, terminate: () => (worker.isTerminated = true) };
}

/** Solve without a browser. */
export function openSolve(source, document = {}) {
  const draft = { files: filesOf(source), ...document };
  const workspace = createStore(() => ({ ...completeDocument(draft), opened: 0 }));
  const store = createStore(() => null);
  const page = {
    workspace,
    store,
    workers: [],
    extension: null,
    get results() {
      return store.getState();
    },
    get status() {
      return statusOf(page.results);
    },
    until: (isSo) =>
      new Promise((resolve) => store.subscribe((results) => isSo(results) && resolve())),
  };
  page.controller = new SolveController({
    workspace,
    store,
    compiler,
    readyExtension: async () => page.extension,
    connect: () => new Connection(async (onCrash) => startWorker(page, onCrash), 600_000),
  });
  return page;
}

export async function solved(source, document) {
  const page = openSolve(source, document);
  await page.controller.solve();
  return page;
}
