/**
 * Stops the page from scrolling, without letting anything move. Returns a function that undoes it.
 * It avoids inline styles, because other libraries save those and restore them later.
 */
export function lockScroll(): () => void {
  const { documentElement: root, body } = document;
  const windowWidth = innerWidth;
  const bodyWidth = body.offsetWidth;

  const rules = ["html { overflow: hidden !important }"];
  // Unlike padding, a gutter also keeps fixed elements in place.
  const gutter = "html { scrollbar-gutter: stable !important }";
  if (windowWidth > root.clientWidth) rules.push(gutter);
  // While the root's overflow is visible, the body's overflow applies to the window. Afterwards it
  // would make the body scroll by itself, which unsticks headers and loses the scroll position.
  if (getComputedStyle(root).overflowY === "visible") {
    // Specific enough to beat the rule that a Radix list adds.
    rules.push("html:root > body { overflow: visible !important }");
  }
  const undos = [addStyles(rules.join(" "))];
  // An `!important` class in a cascade layer, as Tailwind writes them, beats that style sheet.
  if (/auto|scroll/.test(getComputedStyle(root).overflowY)) undos.push(hideOverflowInline(root));

  // A menu that is closing may have swapped the scrollbar for padding, which it now removes.
  function onResize(): void {
    if (innerWidth === windowWidth && body.offsetWidth > bodyWidth) undos.push(addStyles(gutter));
  }
  const observer = globalThis.ResizeObserver && new ResizeObserver(onResize);
  observer?.observe(body);

  return () => {
    observer?.disconnect();
    undos.forEach((undo) => undo());
  };
}

function hideOverflowInline({ style }: HTMLElement): () => void {
  const value = style.getPropertyValue("overflow-y");
  const priority = style.getPropertyPriority("overflow-y");
  style.setProperty("overflow-y", "hidden", "important");
  return () => style.setProperty("overflow-y", value, priority);
}

/** Prefers an adopted style sheet, which a strict Content-Security-Policy allows. jsdom has none. */
export function addStyles(css: string): () => void {
  if (!document.adoptedStyleSheets) {
    const style = document.head.appendChild(document.createElement("style"));
    style.textContent = css;
    return () => style.remove();
  }
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  return () => {
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((each) => each !== sheet);
  };
}
