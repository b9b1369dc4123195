import type { GlobalDefinition } from '../definition.ts';

export const equalitiesDefinitions: readonly GlobalDefinition[] = [];
