import type { GlobalDefinition } from '../definition.ts';

export const diffnDefinitions: readonly GlobalDefinition[] = [];
