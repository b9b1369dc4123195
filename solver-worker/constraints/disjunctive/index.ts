import type { GlobalDefinition } from '../definition.ts';

export const disjunctiveDefinitions: readonly GlobalDefinition[] = [];
