import { withAncestors } from "../../lib/hookboard/elements";
import type { Opener } from "../../lib/hookboard/openers";

/** Adds a portal's container to the end of the body, or wherever else it can be seen and styled. */
export function placeHost(host: HTMLElement, anchor: Element, openers: Opener[]): void {
  const root = anchor.getRootNode() as Document | ShadowRoot;
  // Everything outside a native modal is inert, and only the top layer can cover one.
  const nativeOverlay = findNativeOverlays(root)
    .filter((element) => element.matches(":modal") || element.contains(anchor))
    .at(-1);
  const parent = nativeOverlay ?? (root instanceof ShadowRoot ? root : document.body);
  parent.append(host);
  host.popover = nativeOverlay ? "manual" : null;
  if (nativeOverlay) host.showPopover?.();

  // The same z-index as shadcn's portals, so the later one wins, but never below what opened it.
  const zIndexes = [anchor, ...openers.flatMap(({ popup }) => popup ?? [])]
    .flatMap(withAncestors)
    .map((element) => parseInt(getComputedStyle(element).zIndex) || 0);
  host.style.cssText = "all: unset; position: fixed; inset: 0 auto auto 0";
  host.style.zIndex = `max(var(--modal-z-index, 50), ${Math.max(...zIndexes)})`;
}

/** Finds the open modal dialogs and popovers, which the browser draws in its top layer. */
export function findNativeOverlays(root: ParentNode): Element[] {
  try {
    return [...root.querySelectorAll(":modal, :popover-open")];
  } catch {
    // Safari 16 has no popovers, and throws on their selector.
    return [...root.querySelectorAll(":modal")];
  }
}

const INHERITED_STYLES = /^(--|color-scheme$|font-(family|size)$)/;
const INHERITED_ATTRIBUTES = ["dir", "lang", "data-theme"];

/**
 * A portal inherits nothing from the place where it is written. This keeps giving the dialog the
 * direction, language, theme and form of `anchor`. Returns a function that stops it.
 */
export function inheritFrom(anchor: Element, dialog: HTMLElement): () => void {
  const target = dialog.parentElement!;
  const form = anchor.closest("form");
  function update(changes?: MutationRecord[]): void {
    if (form) addFieldsToForm(target, form);
    if (changes?.every(({ type }) => type === "childList")) return;
    copyStyles(anchor, target);
    copyBackdrop(dialog, target);
  }

  const observer = new MutationObserver(update);
  const options = { attributeFilter: ["class", "style", ...INHERITED_ATTRIBUTES] };
  for (const each of [dialog, ...withAncestors(anchor)]) observer.observe(each, options);
  if (form) observer.observe(target, { childList: true, subtree: true });
  update();
  return () => observer.disconnect();
}

function copyStyles(anchor: Element, target: HTMLElement): void {
  const wanted = getComputedStyle(anchor);
  const inherited = getComputedStyle(target.parentElement!);
  target.style.cssText = "";
  // Read everything before writing anything, or the browser recomputes styles for each name.
  // (Not a spread, because a computed style is not iterable in jsdom 26 to 28.)
  const differences = Array.from(wanted)
    .filter((name) => INHERITED_STYLES.test(name))
    .map((name) => ({ name, value: wanted.getPropertyValue(name) }))
    .filter(({ name, value }) => value !== inherited.getPropertyValue(name));
  for (const { name, value } of differences) target.style.setProperty(name, value);

  target.classList.toggle("dark", anchor.closest(".dark") !== null);
  for (const name of INHERITED_ATTRIBUTES) {
    const owner = withAncestors(anchor).find((each) => each.hasAttribute(name));
    const value = owner?.getAttribute(name);
    if (value) target.setAttribute(name, value);
    else target.removeAttribute(name);
  }
}

/** Only the top layer draws `::backdrop`, so pass its styles to the element that replaces it. */
function copyBackdrop(dialog: Element, target: HTMLElement): void {
  // jsdom lays nothing out, and logs an error for the styles of a pseudo-element.
  if (!document.documentElement.clientWidth) return;
  const styles = getComputedStyle(dialog, "::backdrop");
  for (const name of ["background-color", "background-image", "backdrop-filter", "opacity"]) {
    target.style.setProperty(`--backdrop-${name}`, styles.getPropertyValue(name));
  }
}

function addFieldsToForm(target: HTMLElement, form: HTMLFormElement): void {
  const selector = "button, fieldset, input, select, textarea";
  const fields = target.querySelectorAll<HTMLInputElement>(selector);
  for (const field of fields) {
    if (field.form || field.hasAttribute("form")) continue;
    // Not `form.id`, which a field named "id" replaces.
    const id = form.getAttribute("id") ?? `form-${Math.random().toString(36).slice(2)}`;
    form.setAttribute("id", id);
    field.setAttribute("form", id);
  }
}
