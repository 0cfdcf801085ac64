/** A file of the built extension, by its path there. It has no limit of size, as replies do. */
export async function readOwnFile(path: string): Promise<ArrayBuffer> {
  return (await fetch(`/${path}`)).arrayBuffer();
}
