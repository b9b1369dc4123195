/** The ways from `process` to Node's modules, its bindings, its sockets and other processes. */
const PROCESS_MEANS = [
  'getBuiltinModule',
  'binding',
  '_linkedBinding',
  'dlopen',
  'kill',
  '_kill',
  '_debugProcess',
  '_getActiveHandles',
  '_getActiveRequests',
  'report',
];
const GLOBAL_MEANS = ['fetch', 'WebSocket', 'EventSource'];

/**
 * Before Node 25 the permission model leaves the network open, and it never covers signals. So this
 * process gives up what would lead there, in case the code ever got hold of one of its globals.
 */
export function withholdMeans(): void {
  for (const name of PROCESS_MEANS) Reflect.deleteProperty(process, name);
  for (const name of GLOBAL_MEANS) Reflect.deleteProperty(globalThis, name);
}
