/** Some browsers read the blob a while after the click. */
const KEEP_ALIVE_MS = 60_000;

/** Offers the content to the user as a file. */
export function download(name: string, content: Blob): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_ALIVE_MS);
}
