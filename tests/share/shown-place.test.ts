import { expect, test } from 'vitest';
import { jump, step } from '../../app/run/navigation.ts';
import { placeToKeep } from '../../app/run/store.ts';
import { readLink, writeLink } from '../../app/workspace/links/link.ts';
import {
  currentDocument,
  followShownPlace,
  followShownStep,
  openDocument,
  showDocument,
  useWorkspace,
} from '../../app/workspace/store.ts';
import { startOf } from '../../app/run/workspace-events.ts';
import { BROKEN, chain, openPage, readyPage } from '../run/page.ts';

const SMALL = chain(4, 6);
const ENDLESS = chain(12, 60);
const MOVE = { variable: 'x0', relation: '=', value: 2 };

/** What a link copied at this moment holds. */
function shared(page) {
  useWorkspace.setState({ place: undefined, ...page.workspace.getState() });
  followShownStep(() => (page.controller.state.isDocumentShown ? page.view.frame.step : null));
  followShownPlace(() => placeToKeep(page.view, page.workspace.getState().moves));
  return readLink(writeLink(currentDocument())).document;
}

test('a link copied as any frame appears opens at that frame', async () => {
  const page = await readyPage(SMALL, { moves: [MOVE] });
  const links = new Map([[0, shared(page)]]);
  page.store.subscribe(({ frame }) => links.set(frame.step, shared(page)));
  for (const navigation of [step(1), step(1), step(1), jump(30), step(-1), step(-1)]) {
    page.controller.navigate(navigation);
    await page.pass(100);
  }
  expect([...links.keys()]).toEqual([0, 1, 2, 3, 30, 29, 28]);
  for (const [at, document] of links) {
    const { view } = await readyPage(SMALL, document);
    expect([document.step, view.frame.step]).toEqual([0, at]);
    expect(view.placeMatch).toBe(at === 0 ? null : 'exact');
  }
});

test('the place of an outdated run is not kept', async () => {
  const page = await readyPage(SMALL, { step: 9 });
  page.edit(BROKEN);
  expect(shared(page)).toEqual({ ...shared(page), step: 0, place: undefined });

  page.edit(SMALL);
  await page.pass(1000);
  page.workspace.setState({ moves: [MOVE] });
  const early = shared(page);
  await page.pass(1000);
  expect((await readyPage(SMALL, early)).view.frame.current).toEqual(page.view.frame.current);
});

test('a far place is kept while it is sought, with progress, until Stop', async () => {
  const place = { moves: 0, path: [], node: 1e9, event: { type: 'done' } };
  const page = openPage(ENDLESS, { place });
  expect(shared(page).place).toEqual(place);
  const passing = page.pass();
  while (page.callsOf('travel').length === 0) await new Promise(setImmediate);
  await page.workUntil(() => page.view.running);
  expect(page.view.replayed).toBeGreaterThan(0);
  expect(shared(page).place).toEqual(place);
  page.controller.send({ type: 'stopped' });
  await passing;
  expect([page.flags, page.view.frame.step]).toEqual([['current'], 0]);
  expect(shared(page).place).toBeUndefined();
});

test("a draft's step is this engine's own, and no place outlives its document", () => {
  const files = [{ name: 'model.fzn', text: SMALL }];
  openDocument({ files, place: 'after-moves' });
  openDocument({ files, step: 4 });
  const draft = useWorkspace.getState();
  expect(startOf(draft)).toEqual({ kind: 'jump', step: 4 });
  showDocument(readLink(writeLink(draft)).document);
  expect(startOf(useWorkspace.getState())).toEqual({ kind: 'version-1-step', step: 4 });
});
