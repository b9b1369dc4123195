import { expect } from '@playwright/test';

export const codeLink = (model) => `./#code=${encodeURIComponent(model)}`;

const MONACO = /\/source-editor-/;

/** For a test that never edits: the page keeps its plain editor, and does not warm the compiler up. */
export async function withoutMonaco({ page }) {
  await page.route(MONACO, (route) => route.abort());
}

/** Whether a console message is an error, other than a download that `withoutMonaco` stopped. */
export const isFault = (message) =>
  message.type() === 'error' && !MONACO.test(message.location().url);

/** The visible lines of the model's editor, once Monaco has taken over from the plain one. */
export const editorLines = (page) => page.locator('.editor-monaco .view-lines');

/** Replaces the chosen tab's text by pasting, which no auto-indent or closing bracket alters. */
export async function setText(page, text) {
  await editorLines(page).click();
  await page.keyboard.press('ControlOrMeta+A');
  await page.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    document.activeElement.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true }),
    );
  }, text);
}

export async function chooseFromFileMenu(page, name) {
  await page.getByRole('button', { name: 'File', exact: true }).click();
  await page.getByRole('menuitem', { name }).click();
}

/** The chosen tab's exact text, as its download gives it. */
export async function editorText(page) {
  await page.getByRole('button', { name: 'Add, rename or remove a tab' }).click();
  const download = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: 'Download' }).click();
  const chunks = await (await (await download).createReadStream()).toArray();
  return Buffer.concat(chunks).toString();
}

/** Where `text` first stands in the editor, in page coordinates. */
export async function placeOf(page, text) {
  await expect(editorLines(page)).toContainText(text);
  return editorLines(page).evaluate((lines, wanted) => {
    const plain = (node) => node.textContent.replaceAll('\u00a0', ' ');
    const line = [...lines.children].find((child) => plain(child).includes(wanted));
    const range = document.createRange();
    const start = plain(line).indexOf(wanted);
    const end = start + wanted.length;
    const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
    for (let at = 0; walker.nextNode(); at += walker.currentNode.length) {
      const node = walker.currentNode;
      if (at <= start && start < at + node.length) range.setStart(node, start - at);
      if (at < end && end <= at + node.length) range.setEnd(node, end - at);
    }
    const { left, right, top, height } = range.getBoundingClientRect();
    return { left, right, y: top + height / 2 };
  }, text);
}
