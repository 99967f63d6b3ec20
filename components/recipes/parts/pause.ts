/** Makes a stand-in backend take a moment, as a real one does. Delete it with the last stand-in. */
export function pause(milliseconds = 300): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
