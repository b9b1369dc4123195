import { completeDocument } from '../../app/workspace/document.ts';
import { readLink, writeLink } from '../../app/workspace/links/link.ts';
import { seek } from '../../solver-worker/debugging/seek.ts';
import { Session } from '../../solver-worker/session/session.ts';

export const SMALL_WINDOW = { steps: 150, bytes: 1e9, overlap: 15 };

export function start({ program, settings, moves }, window = undefined, model = undefined) {
  return new Session(program, settings, moves, [], model, window);
}

export function placeAt(session, step) {
  return seek(session, { kind: 'jump', step, describes: true }, Infinity).place;
}

export function linkTo(place, text = '') {
  return writeLink(completeDocument({ files: [{ name: 'model.mzn', text }], place }));
}

/** Opens a place that has been through a link. With a deadline in the past, every slice is tiny. */
export function find(session, place, deadline = Infinity) {
  const read = readLink(linkTo(place)).document.place;
  let result = seek(session, { kind: 'place', place: read }, deadline);
  while (result.outcome === 'under-way') result = seek(session, result.rest, deadline);
  return result;
}

/** Without a search annotation, so that the fast engine restarts. */
export const PIGEONS = `array[1..7] of var 1..7: x;
constraint forall(i, j in 1..7 where i < j)(x[i] != x[j]);
solve minimize max(x);`;

export const golomb = (marks) => `include "all_different.mzn";
int: m = ${marks};
array[1..m] of var 0..m*m: mark;
constraint mark[1] = 0;
constraint forall(i in 1..m-1)(mark[i] < mark[i+1]);
constraint all_different([mark[j] - mark[i] | i, j in 1..m where i < j]);
solve :: int_search(mark, input_order, indomain_min) minimize mark[m];`;
