import type { GlobalDefinition } from '../definition.ts';

export const cumulativesDefinitions: readonly GlobalDefinition[] = [];
