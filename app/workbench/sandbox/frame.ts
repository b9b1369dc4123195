/**
 * The user's code runs in a worker started by this frame. The browser keeps it in: a sandboxed
 * frame has an origin of its own, which shares no storage with the page, and its worker inherits
 * both that origin and this policy, which allows no request of any kind.
 */
const POLICY = "default-src 'none'; script-src 'unsafe-inline'; worker-src blob:";

/**
 * The only script of the frame. The user's code never runs here, where it could navigate. It starts
 * only once the worker has loaded, so that an error is known to come either before that or after.
 */
export const FRAME_SCRIPT = `
onmessage = ({ source, data: { script, service }, ports: [port, errors] }) => {
  if (source !== parent) return;
  const worker = new Worker(URL.createObjectURL(new Blob([script], { type: 'text/javascript' })));
  let hasLoaded = false;
  worker.onerror = (event) => {
    event.preventDefault();
    errors.postMessage({ message: event.message, line: event.lineno, hasLoaded });
  };
  worker.onmessage = () => {
    if (!hasLoaded) worker.postMessage(service, [port]);
    hasLoaded = true;
  };
};`;

export const FRAME_DOCUMENT = `<!doctype html>
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<script>${FRAME_SCRIPT}</script>`;
