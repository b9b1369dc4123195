import type { GlobalDefinition } from '../definition.ts';

export const binPackingDefinitions: readonly GlobalDefinition[] = [];
