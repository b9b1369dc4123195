import type { GlobalDefinition } from '../definition.ts';

export const cumulativeDefinitions: readonly GlobalDefinition[] = [];
