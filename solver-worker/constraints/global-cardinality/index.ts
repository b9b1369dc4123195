import type { GlobalDefinition } from '../definition.ts';

export const globalCardinalityDefinitions: readonly GlobalDefinition[] = [];
