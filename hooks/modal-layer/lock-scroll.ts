/** Stops the page from scrolling without letting anything move. Returns the function that undoes it. */
export function lockScroll(): () => void {
  const { documentElement: root, body } = document;
  const undo: (() => void)[] = [];
  function force({ style }: HTMLElement, name: string, value: string): void {
    const [before, priority] = [style.getPropertyValue(name), style.getPropertyPriority(name)];
    undo.unshift(
      () => style.getPropertyValue(name) === value && style.setProperty(name, before, priority),
    );
    style.setProperty(name, value, "important");
  }

  const [windowWidth, bodyWidth] = [innerWidth, body.offsetWidth];
  const hasScrollbar = innerWidth > root.clientWidth;
  // While the root's overflow is visible, the body's belongs to the window. Handed back, it would
  // make the body scroll by itself, which unsticks headers and loses the position.
  if (getComputedStyle(root).overflowY === "visible") force(body, "overflow", "visible");
  force(root, "overflow", "hidden");
  // Unlike padding, a gutter also holds fixed elements in place.
  const keepGutter = (): void => force(root, "scrollbar-gutter", "stable");
  if (hasScrollbar) keepGutter();

  // A menu that is closing may have had the scrollbar locked away, and now takes its padding back.
  const resizes =
    globalThis.ResizeObserver &&
    new ResizeObserver(() => {
      if (innerWidth === windowWidth && body.offsetWidth > bodyWidth) keepGutter();
    });
  resizes?.observe(body);

  return () => {
    resizes?.disconnect();
    undo.forEach((step) => step());
  };
}
