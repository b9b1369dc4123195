import { showNotice } from '../ui/notices.tsx';

/** The cache takes the whole site, so it waits until the page has what it needs itself. */
const START_DELAY_MS = 3000;

/** The old release hands over only once it has no request under way, which a reload brings about. */
const HANDOVER_MS = 3000;

function activate(worker: ServiceWorker): void {
  worker.postMessage({ type: 'SKIP_WAITING' });
}

function reloadInto(worker: ServiceWorker): void {
  activate(worker);
  setTimeout(() => location.reload(), HANDOVER_MS);
}

/** A release that arrives during a lecture waits until it is asked for, or for the next load. */
function offerWhenInstalled(worker: ServiceWorker | null): void {
  const offer = (): void => {
    if (worker?.state !== 'installed' || navigator.serviceWorker.controller === null) return;
    showNotice({
      topic: 'release',
      tone: 'info',
      text: 'A new release of Reify is ready. Reloading keeps your work and your step.',
      action: { label: 'Reload', run: () => reloadInto(worker) },
    });
  };
  worker?.addEventListener('statechange', offer);
  offer();
}

async function register(): Promise<void> {
  const registration = await navigator.serviceWorker.register('./sw.js');
  // The browser's own check for an update may have finished while this one waited its turn.
  offerWhenInstalled(registration.installing ?? registration.waiting);
  registration.addEventListener('updatefound', () => offerWhenInstalled(registration.installing));
  await registration.update();
}

async function start(): Promise<void> {
  const { serviceWorker } = navigator;
  // A new release deletes the old one's files, so no tab may go on running the old one.
  let hasRelease = serviceWorker.controller !== null;
  serviceWorker.addEventListener('controllerchange', () => {
    if (hasRelease) location.reload();
    hasRelease = true;
  });

  const waiting = (await serviceWorker.getRegistration())?.waiting;
  if (waiting) activate(waiting);
  else if (!hasRelease) await new Promise((resolve) => setTimeout(resolve, START_DELAY_MS));
  await register();
}

/** Keeps the site for use without a network, and brings in new releases. */
export function startOffline(): void {
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
  // Being offline, or in a browser that forbids the cache, takes nothing from this visit.
  addEventListener('load', () => void start().catch(() => undefined));
}
