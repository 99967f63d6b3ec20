let destination: string | undefined;

/** Notes where the router has begun to go. Call it with no URL to forget that. */
export function setDestination(url?: string): void {
  destination = url && withoutHash(url);
}

/** Whether the router is on its way to another address than the one that is showing. */
export function isLeaving(): boolean {
  return destination !== undefined && destination !== withoutHash(location.href);
}

function withoutHash(url: string): string {
  const { pathname, search } = new URL(url, location.href);
  return pathname + search;
}
