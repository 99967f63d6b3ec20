/** A message as if from another window. Firefox's constructor refuses a source of another origin. */
export function makeMessage(data: unknown, origin: string, source: unknown): MessageEvent {
  return Object.defineProperty(new MessageEvent("message", { data, origin }), "source", {
    value: source,
  });
}
