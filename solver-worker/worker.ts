import { expose } from 'comlink';
import { readProgram } from './compiler/read-program.ts';
import { loadGlobals } from './constraints/registry-on-demand.ts';
import { DebuggerService } from './debugging/debugger-service.ts';
import { loadTools } from './debugging/tools-on-demand.ts';
import { diagnosticOf } from './diagnostic.ts';
import type { FlatConstraint } from './flatzinc/model.ts';
import { type OpenRequest, SolverService } from './service.ts';
import { loadProgram } from './session/describe-model.ts';
import { loadSearch } from './session/searches-on-demand.ts';

type Posting = Pick<OpenRequest, 'program' | 'settings'>;

let lastTurn: Promise<unknown> = Promise.resolve();

/** Does the work once the runs' globals and searches are here. A slow download is never overtaken. */
function withCode<T>(runs: readonly Posting[], work: () => T): Promise<T> {
  const turn = lastTurn.then(async () => {
    const constraints = runs.flatMap(({ program }) => loadProgram(program).flat.constraints);
    await Promise.all([
      loadGlobals(new Set(constraints.map(({ name }) => name))),
      ...runs.map(({ settings }) => loadSearch(settings)),
      loadShapes(constraints),
    ]);
    return work();
  });
  lastTurn = turn.catch(() => {});
  return turn;
}

/** A model about one reified global has no use for them, and any other runs without if it must. */
async function loadShapes(constraints: readonly FlatConstraint[]): Promise<void> {
  const globals = constraints.filter(({ name }) => name.startsWith('fzn_'));
  const isAboutOneB = globals.length === 1 && /_(reif|imp)$/.test(globals[0].name);
  const shapes = isAboutOneB ? null : await import('./shapes/describe-shape.ts').catch(() => null);
  service.describeShape = shapes?.describeShape;
}

function opening<T>(open: (request: OpenRequest) => T): (request: OpenRequest) => Promise<unknown> {
  return (request) =>
    withCode([request], () => open(request)).catch((error: unknown) => ({
      refusal: diagnosticOf(error),
    }));
}

const service = new SolverService();

// The debugger's code comes with its first question. The page drops an answer that a new run overtakes.
for (const name of Object.getOwnPropertyNames(DebuggerService.prototype)) {
  if (name === 'constructor') continue;
  const ask = Reflect.get(service, name) as (...question: unknown[]) => unknown;
  Reflect.set(service, name, (...question: unknown[]) =>
    loadTools().then(() => ask.apply(service, question)),
  );
}

const travel = service.travel.bind(service);
const compare = service.startComparison.bind(service);
const inquire = service.inquire.bind(service);

// These are the other methods that may need more code. To the page, every method is asynchronous anyway.
expose(
  Object.assign(service, {
    open: opening(service.open.bind(service)),
    openSolve: opening(service.openSolve.bind(service)),
    inquire: async (...[wants, time, compilation]: Parameters<typeof inquire>) => {
      const constraints = compilation?.program ? readProgram(compilation.program).constraints : [];
      await loadGlobals(new Set(constraints.map(({ name }) => name)));
      return inquire(wants, time, compilation);
    },
    travel: (...leg: Parameters<typeof travel>) =>
      leg[0].kind === 'place' ? loadTools().then(() => travel(...leg)) : travel(...leg),
    startComparison: (sides: Parameters<typeof compare>[0]) =>
      withCode(sides, () => compare(sides)),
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
