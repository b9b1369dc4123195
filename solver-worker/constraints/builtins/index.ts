import type { Engine } from '../../engine/engine.ts';
import type { ExpressionCall } from '../../flatzinc/call.ts';

export type Builtin = (engine: Engine, call: ExpressionCall) => void;

export const BUILTINS: ReadonlyMap<string, Builtin> = new Map();
