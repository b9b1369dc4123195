import type { GlobalDefinition } from '../definition.ts';

export const permutationDefinitions: readonly GlobalDefinition[] = [];
