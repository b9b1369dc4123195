import type { GlobalDefinition } from '../definition.ts';

export const changeDefinitions: readonly GlobalDefinition[] = [];
