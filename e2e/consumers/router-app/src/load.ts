/** A loader that is slow enough for writes to overlap it. */
export function load(search: object = {}): Promise<string> {
  return new Promise((resolve) => setTimeout(resolve, 150, JSON.stringify(search)));
}
