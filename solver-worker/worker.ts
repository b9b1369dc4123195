import { expose } from 'comlink';
import { SolverService } from './service.ts';

expose(new SolverService());

// No event tells a page that the browser has ended its worker, but the worker's locks are released.
const lifeLock = `reify-solver-${Math.random()}`;
navigator.locks
  ?.request(lifeLock, () => {
    postMessage({ lifeLock });
    return new Promise(() => {});
  })
  .catch(() => {});
