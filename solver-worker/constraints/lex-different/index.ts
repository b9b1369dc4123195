import type { GlobalDefinition } from '../definition.ts';

export const lexDifferentDefinitions: readonly GlobalDefinition[] = [];
