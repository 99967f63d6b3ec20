// The DOM's own answers stop at a shadow root. These go through it.

/** An element and all that stand above it, nearest first. */
export function withAncestors(element: Element): Element[] {
  const parent = element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return parent ? [element, ...withAncestors(parent)] : [element];
}

/** The element that holds focus, also in a shadow root or a frame of this origin. */
export function getFocused(root: DocumentOrShadowRoot = document): HTMLElement | null {
  const element = root.activeElement as HTMLElement | null;
  if (!element || element.localName === "body") return null;
  const inner = element.shadowRoot ?? (element as HTMLIFrameElement).contentDocument;
  return (inner && getFocused(inner)) ?? element;
}

/** The element that an event began at. */
export function getOrigin(event: Event): Element | null {
  const [origin] = event.composedPath();
  return origin instanceof Element ? origin : null;
}

/** Whether an element is out of the reader's reach, as the page is behind a modal. */
export function isInert(element: Element): boolean {
  const frame = element.ownerDocument === document ? null : getFrame(element);
  return withAncestors(frame ?? element).some((each) => each.hasAttribute("inert"));
}

function getFrame(element: Element): Element | null {
  return element.ownerDocument.defaultView?.frameElement ?? null;
}
