export function startWorkbench(): void {
  // Filled in together with the run's extension point.
}
