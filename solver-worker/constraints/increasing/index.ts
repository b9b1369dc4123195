import type { GlobalDefinition } from '../definition.ts';

export const increasingDefinitions: readonly GlobalDefinition[] = [];
