// Panels can nest and close in any order, so the page has one lock, held by a count.
let holders = 0;
let restore: () => void;

/** Stops the page from scrolling without letting it shift. Returns the function that undoes it. */
export function lockScroll(): () => void {
  if (holders++ === 0) restore = freeze(document.documentElement);
  return () => {
    if (--holders === 0) restore();
  };
}

function freeze(root: HTMLElement): () => void {
  const { overflow, paddingRight } = root.style;
  const widthBefore = root.offsetWidth;
  root.style.overflow = "hidden";
  // Padding stands in for the scrollbar that just went, if it took any room.
  const gained = root.offsetWidth - widthBefore;
  if (gained > 0) {
    root.style.paddingRight = `calc(${getComputedStyle(root).paddingRight} + ${gained}px)`;
  }
  return () => Object.assign(root.style, { overflow, paddingRight });
}
