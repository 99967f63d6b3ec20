import { withAncestors } from "../../lib/hookboard/elements";

const INHERITED = /^(--|color-scheme$|font-(family|size)$)/;
const ATTRIBUTES = ["dir", "lang", "data-theme"];
const FIELDS = "button, input, select, textarea";

/**
 * A portal loses its place in the DOM. This hands `target` what it would have had at `anchor`: the
 * direction, language and theme, and the form around it. Returns the function that stops following.
 */
export function inherit(target: HTMLElement, anchor: Element): () => void {
  const ancestors = withAncestors(anchor);
  const form = anchor.closest("form");

  function copyLook(): void {
    const [there, here] = [getComputedStyle(anchor), getComputedStyle(target.parentElement!)];
    target.style.cssText = "";
    const differing = [...there]
      .filter((name) => INHERITED.test(name))
      .filter((name) => there.getPropertyValue(name) !== here.getPropertyValue(name))
      .map((name) => [name, there.getPropertyValue(name)] as const);
    for (const [name, value] of differing) target.style.setProperty(name, value);

    target.classList.toggle("dark", anchor.closest(".dark") !== null);
    for (const name of ATTRIBUTES) {
      const value = ancestors.find((each) => each.hasAttribute(name))?.getAttribute(name);
      if (value) target.setAttribute(name, value);
      else target.removeAttribute(name);
    }
  }

  function joinForm(): void {
    for (const field of target.querySelectorAll<HTMLInputElement>(FIELDS)) {
      if (!form || field.form || field.hasAttribute("form")) continue;
      // Not `form.id`, which a field named "id" replaces.
      const id = form.getAttribute("id") ?? `form-${Math.random().toString(36).slice(2)}`;
      form.setAttribute("id", id);
      field.setAttribute("form", id);
    }
  }

  const [looks, fields] = [new MutationObserver(copyLook), new MutationObserver(joinForm)];
  const attributeFilter = ["class", "style", ...ATTRIBUTES];
  for (const ancestor of ancestors) looks.observe(ancestor, { attributeFilter });
  if (form) fields.observe(target, { childList: true, subtree: true });
  copyLook();
  joinForm();
  return () => [looks, fields].forEach((observer) => observer.disconnect());
}
