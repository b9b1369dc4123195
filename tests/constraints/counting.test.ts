import { testGlobal } from '../harness/index.ts';
import * as specs from './counting-specs.ts';

const variant = (spec) => ({ ...spec, runs: 50 });

testGlobal(specs.sorted('increasing_int', '<='));
testGlobal(variant(specs.sorted('strictly_increasing_int', '<')));
testGlobal(variant(specs.sorted('decreasing_bool', '>=')));
testGlobal(variant(specs.sorted('strictly_decreasing_int', '>')));
testGlobal(specs.change);
testGlobal(variant(specs.lexDifferent));
testGlobal(specs.permutation);
testGlobal(variant(specs.same));
testGlobal(variant(specs.sparsePermutation));
testGlobal({ ...specs.cardinality(false), runs: 300 });
testGlobal(specs.cardinality(true));
testGlobal({ ...specs.cardinalityLowUp(false), runs: 300 });
testGlobal(specs.cardinalityLowUp(true));
testGlobal(specs.atleastNvalue);
testGlobal(variant(specs.atmostNvalue));
testGlobal(variant(specs.nvalue));
