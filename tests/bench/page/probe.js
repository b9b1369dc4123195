// Runs inside the page, before its own scripts, so that no time spent driving the browser is counted.
globalThis.probe = {
  nextTask: () =>
    new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = resolve;
      port2.postMessage(null);
    }),

  /** Resolves once the frame being prepared has been laid out and painted. */
  async painted() {
    await new Promise(requestAnimationFrame);
    await this.nextTask();
  },

  until: (condition) =>
    new Promise((resolve) => {
      if (condition()) return resolve();
      const observer = new MutationObserver(() => {
        if (!condition()) return;
        observer.disconnect();
        resolve();
      });
      observer.observe(document, { subtree: true, attributes: true, childList: true });
    }),

  step: () => Number(document.querySelector('#stage').dataset.step),

  isRunning: () => document.querySelector('[role="progressbar"]') !== null,

  /** Milliseconds from an action to the painted frame in which the condition holds. */
  async time(act, condition) {
    const start = performance.now();
    act();
    await this.until(condition);
    await this.painted();
    return performance.now() - start;
  },

  timeStepChange(act) {
    const before = this.step();
    return this.time(act, () => this.step() !== before);
  },

  /** As `timeStepChange`, but it fails if that frame left some of the stage or the sentence for later. */
  async timeWholeStep(act) {
    // The shapes of a chart that glides are still on their way.
    const withoutGlides = (html) =>
      document.querySelector('#stage[data-still="false"] .gantt')
        ? html.replace(/(<svg class="drawing[^>]*>).*?<\/svg>/s, '$1')
        : html;
    const shown = () =>
      withoutGlides(
        ['#stage', '.current-step'].map((part) => document.querySelector(part).outerHTML).join(),
      );
    const time = await this.timeStepChange(act);
    const [step, painted] = [this.step(), shown()];
    await new Promise((resolve) => setTimeout(resolve, 40));
    if (this.step() === step && shown() !== painted)
      throw new Error(`Step ${step} was painted in part.`);
    return time;
  },

  /** The list changes as its frame begins, so that frame is painted by the next task. */
  async timeListedStep(act) {
    const listed = () => document.querySelector('.step-row[aria-selected="true"]')?.id;
    const [before, start] = [listed(), performance.now()];
    act();
    await this.until(() => listed() !== before);
    await this.nextTask();
    return performance.now() - start;
  },

  press: (name) =>
    [...document.querySelectorAll('button')]
      .find((button) => (button.ariaLabel ?? button.textContent.trim()) === name)
      .click(),

  async showFirstRows() {
    document.querySelector('.domain-grid').scrollTop = 0;
    await this.until(() => document.querySelector('.domain-row[data-row="0"]'));
    await this.painted();
  },

  /** Shift-clicks the value that lies at a share of the way along a row. */
  removeValue(variable, share) {
    const cells = document.querySelectorAll(
      `.domain-row[data-variable="${variable}"] [role="gridcell"]`,
    );
    const cell = cells[Math.floor(share * cells.length)];
    const { left, width } = cell.getBoundingClientRect();
    const clientX = left + share * width;
    cell.dispatchEvent(new MouseEvent('click', { bubbles: true, shiftKey: true, clientX }));
  },

  /** Opens the menu of the first target from there on that has a value to spare, and returns the press. */
  async offerRemoval(from) {
    const targets = document.querySelectorAll('.targets [data-target]');
    for (let i = 0; i < targets.length; i++) {
      const target = targets[(from + i) % targets.length];
      target.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true }));
      await this.until(() => document.querySelector('.move-choices button'));
      await this.painted();
      const choices = [...document.querySelectorAll('.move-choices button:enabled')];
      const remove = choices.find(({ textContent }) => textContent.startsWith('Remove'));
      if (remove) return () => remove.click();
    }
    throw new Error('No value can be removed.');
  },

  /** `edited` will give the time from the next paste until the first variable has that domain. */
  awaitPaste(domain) {
    const isShown = () => document.querySelector('.domain-row')?.dataset.domain === domain;
    const pasted = new Promise((resolve) =>
      addEventListener('paste', resolve, { capture: true, once: true }),
    );
    this.edited = pasted.then(() => this.time(() => {}, isShown));
  },

  scrubTo(step) {
    const timeline = document.querySelector('input[aria-label="Timeline"]');
    Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(timeline, step);
    timeline.dispatchEvent(new Event('input', { bubbles: true }));
  },

  /** In megabytes, after garbage collection: the page, and each of its workers. */
  async memory() {
    const { bytes, breakdown } = await performance.measureUserAgentSpecificMemory();
    const solver = breakdown.filter(({ attribution }) => /\/worker-/.test(attribution[0]?.url));
    return { all: bytes / 1e6, solver: solver.reduce((sum, part) => sum + part.bytes, 0) / 1e6 };
  },
};
