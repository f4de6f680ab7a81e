// This site is static, so these stand in for a network and a database.

function delay(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

export async function isNameFree(name: string, signal: AbortSignal) {
  await delay(400);
  signal.throwIfAborted();
  return !["admin", "root", "dictform"].includes(name.toLowerCase());
}

export async function countFreeSeats(time: string) {
  await delay(500);
  return time === "19:00" ? 2 : 12;
}
