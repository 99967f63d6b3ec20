// Init scripts that give Chromium the habits of other browsers.

/** Safari 16 throws on the 101st history call in 30 seconds. */
export function limitHistoryLikeSafari() {
  let times = [];
  for (const name of ["pushState", "replaceState"]) {
    const native = History.prototype[name];
    History.prototype[name] = function (...args) {
      times = [...times.filter((time) => time > Date.now() - 30_000), Date.now()];
      if (times.length > 100) throw new DOMException("Too many history calls", "SecurityError");
      return native.apply(this, args);
    };
  }
}

/** In Safari, a click on a button takes focus from where it was, and gives it to nothing. */
export function clickLikeSafari() {
  addEventListener("mousedown", (event) => {
    if (!event.target.closest("button")) return;
    event.preventDefault();
    document.activeElement.blur();
  });
}

/** A translator puts an element of its own in place of each text node, now and as they come. */
export function translate() {
  function swapAll() {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) texts.push(walker.currentNode);
    for (const text of texts) {
      if (!text.data.trim() || text.parentElement.closest("font, script, style, textarea"))
        continue;
      text.replaceWith(Object.assign(document.createElement("font"), { textContent: text.data }));
    }
  }
  swapAll();
  new MutationObserver(swapAll).observe(document.body, { childList: true, subtree: true });
}

/** Safari 16.4, the oldest that Next.js supports, has no popovers and lacks these functions. */
export function ageLikeSafari16() {
  delete AbortSignal.any;
  delete Element.prototype.checkVisibility;
  for (const name of ["popover", "showPopover", "hidePopover"]) delete HTMLElement.prototype[name];
  for (const { prototype } of [Element, Document, DocumentFragment]) {
    for (const name of ["querySelector", "querySelectorAll", "matches", "closest"]) {
      const native = prototype[name];
      if (!native) continue;
      prototype[name] = function (selector) {
        if (/:popover-open/.test(selector)) throw new DOMException(selector, "SyntaxError");
        return native.call(this, selector);
      };
    }
  }
}

/** Chrome 111 to 118 ask before a reload only if `returnValue` is set. */
export function unloadLikeOldChrome() {
  BeforeUnloadEvent.prototype.preventDefault = () => {};
}
