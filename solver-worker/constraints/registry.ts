import { allDifferentDefinitions } from './all-different/index.ts';
import { binPackingDefinitions } from './bin-packing/index.ts';
import { changeDefinitions } from './change/index.ts';
import { circuitDefinitions } from './circuit/index.ts';
import { cumulativeDefinitions } from './cumulative/index.ts';
import { cumulativesDefinitions } from './cumulatives/index.ts';
import { diffnDefinitions } from './diffn/index.ts';
import { disjunctiveDefinitions } from './disjunctive/index.ts';
import { globalCardinalityDefinitions } from './global-cardinality/index.ts';
import { increasingDefinitions } from './increasing/index.ts';
import { lexDifferentDefinitions } from './lex-different/index.ts';
import { nvalueDefinitions } from './nvalue/index.ts';
import { permutationDefinitions } from './permutation/index.ts';
import { tableDefinitions } from './table/index.ts';
import { lexDefinitions } from './lex/index.ts';
import { regularDefinitions } from './regular/index.ts';
import { countDefinitions } from './count/index.ts';
import { inverseDefinitions } from './inverse/index.ts';
import { equalitiesDefinitions } from './equalities/index.ts';
import type { GlobalDefinition } from './definition.ts';

/** Every global constraint that the engine reifies natively. */
export const GLOBALS: readonly GlobalDefinition[] = [
  ...allDifferentDefinitions,
  ...changeDefinitions,
  ...circuitDefinitions,
  ...cumulativeDefinitions,
  ...cumulativesDefinitions,
  ...diffnDefinitions,
  ...disjunctiveDefinitions,
  ...globalCardinalityDefinitions,
  ...increasingDefinitions,
  ...lexDifferentDefinitions,
  ...nvalueDefinitions,
  ...permutationDefinitions,
  ...tableDefinitions,
  ...lexDefinitions,
  ...regularDefinitions,
  ...countDefinitions,
  ...equalitiesDefinitions,
  ...binPackingDefinitions,
  ...inverseDefinitions,
];
