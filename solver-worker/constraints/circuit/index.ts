import type { GlobalDefinition } from '../definition.ts';

export const circuitDefinitions: readonly GlobalDefinition[] = [];
