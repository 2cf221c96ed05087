/** A service of the workspace: whether indexing goes on in the background, as under a server. */
export function indexingMode(): { isServing: boolean } {
  return { isServing: false };
}
