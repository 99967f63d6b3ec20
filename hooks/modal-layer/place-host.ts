import { withAncestors } from "../../lib/hookboard/elements";
import type { Opener } from "../../lib/hookboard/openers";

/** Puts a portal's container last in the body, or wherever else it must be to be seen and styled. */
export function placeHost(host: HTMLElement, anchor: Element, openers: Opener[]): void {
  const root = anchor.getRootNode() as Document | ShadowRoot;
  // All outside a native modal is inert, and nothing but the top layer can cover it.
  const native = [...root.querySelectorAll(":modal, :popover-open")]
    .filter((element) => element.matches(":modal") || element.contains(anchor))
    .at(-1);
  (native ?? (root instanceof ShadowRoot ? root : document.body)).append(host);
  host.popover = native ? "manual" : null;
  if (native) host.showPopover();

  // Level with shadcn's portals, so that the later one wins, and never under what opened it.
  const levels = [anchor, ...openers.flatMap(({ popup }) => popup ?? [])]
    .flatMap(withAncestors)
    .map((element) => parseInt(getComputedStyle(element).zIndex) || 0);
  host.style.cssText = "all: unset; position: fixed; inset: 0 auto auto 0";
  host.style.zIndex = `max(var(--modal-z-index, 50), ${Math.max(...levels)})`;
}
