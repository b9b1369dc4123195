import { expose } from 'comlink';
import { SolverService } from './session/service.ts';

expose(new SolverService());
