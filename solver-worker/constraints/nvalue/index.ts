import type { GlobalDefinition } from '../definition.ts';

export const nvalueDefinitions: readonly GlobalDefinition[] = [];
