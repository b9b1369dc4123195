import { expose } from 'comlink';
import type { Program } from './compiler/compiler.ts';
import { loadGlobals } from './constraints/registry-on-demand.ts';
import { diagnosticOf } from './diagnostic.ts';
import { type OpenRequest, SolverService } from './service.ts';
import { loadProgram } from './session/describe-model.ts';

let lastTurn: Promise<unknown> = Promise.resolve();

/** Does the work once the programs' globals are here. A slow download is never overtaken. */
function withGlobals<T>(programs: readonly Program[], work: () => T): Promise<T> {
  const turn = lastTurn.then(async () => {
    const constraints = programs.flatMap((program) => loadProgram(program).flat.constraints);
    await loadGlobals(new Set(constraints.map(({ name }) => name)));
    return work();
  });
  lastTurn = turn.catch(() => {});
  return turn;
}

function opening<T>(open: (request: OpenRequest) => T): (request: OpenRequest) => Promise<unknown> {
  return (request) =>
    withGlobals([request.program], () => open(request)).catch((error: unknown) => ({
      refusal: diagnosticOf(error),
    }));
}

const service = new SolverService();
const compare = service.startComparison.bind(service);

// These are the methods that post a new program. To the page, every method is asynchronous anyway.
expose(
  Object.assign(service, {
    open: opening(service.open.bind(service)),
    openSolve: opening(service.openSolve.bind(service)),
    startComparison: (sides: Parameters<typeof compare>[0]) =>
      withGlobals([sides[0].program, sides[1].program], () => compare(sides)),
  }),
);

// No event tells a page that the browser has ended its worker, but the worker's locks are released.
const lifeLock = `reify-solver-${Math.random()}`;
navigator.locks
  ?.request(lifeLock, () => {
    postMessage({ lifeLock });
    return new Promise(() => {});
  })
  .catch(() => {});
