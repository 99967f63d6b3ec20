import { createFocusTrap, type Options } from "focus-trap";
import { useEffect, useInsertionEffect, useRef, useState } from "react";
import { getFocused } from "../lib/hookboard/elements";
import { listen } from "../lib/hookboard/listen";
import { getOpeners, type Opener } from "../lib/hookboard/openers";
import { includeIframes } from "./focus-trap/include-iframes";
import { toTrapOptions } from "./focus-trap/trap-options";
import { watchOverlays } from "./focus-trap/watch-overlays";
import { useStableCallback } from "./use-stable-callback";

export interface FocusElement {
  /** Spread it on the element that should hold focus. */
  bind: { ref: (element: HTMLElement | null) => void; tabIndex: -1 };
}

/**
 * Traps focus in an element of your own while `showing`, and returns it afterwards. By default,
 * nothing else ends the trap. `options` are passed to `focus-trap`, and you can write them inline.
 *
 * @param showing Whether focus is trapped.
 * @param options The options of `focus-trap`.
 * @example
 * const { bind } = useFocusElement(isOpen, { escapeDeactivates: true, onDeactivate: close });
 * return isOpen && <div {...bind}>…</div>;
 */
export function useFocusElement(showing: boolean, options: Options = {}): FocusElement {
  // The element is state, not an object ref, so the effect runs when it mounts late or is swapped.
  const [element, ref] = useState<HTMLElement | null>(null);
  const getOptions = useStableCallback(() => options);

  // Read before the commit ends: an `autoFocus` inside would take focus ahead of any other effect.
  const openers = useRef<Opener[]>([]);
  useInsertionEffect(() => {
    if (showing) openers.current = getOpeners();
  }, [showing]);

  useEffect(() => {
    if (showing && element) return trapFocus(element, getOptions, () => openers.current);
  }, [showing, element, getOptions]);

  return { bind: { ref, tabIndex: -1 } };
}

/** Traps focus in `element`. Returns a function that ends the trap and returns focus. */
function trapFocus(
  element: HTMLElement,
  getOptions: () => Options,
  readOpeners: () => Opener[],
): () => void {
  let wasPressOutside = false;
  function pointerdown(event: Event): void {
    wasPressOutside = !trap.paused && !event.composedPath().includes(element);
  }

  const trap = createFocusTrap(element, {
    fallbackFocus: element,
    setReturnFocus() {
      // If the user has clicked another control, leave focus there.
      if (wasPressOutside && isFocusElsewhere(element)) return false;
      return findOpener(readOpeners(), element);
    },
    ...toTrapOptions(getOptions),
  });
  trap.activate();

  const stops = [
    watchOverlays(element, (isCovered) => (isCovered ? trap.pause() : trap.unpause())),
    includeIframes(element, () => trap.active),
    listen(document, { pointerdown }, { capture: true }),
  ];
  return () => {
    stops.forEach((stop) => stop());
    trap.deactivate();
  };
}

function isFocusElsewhere(element: HTMLElement): boolean {
  const focused = getFocused();
  return focused !== null && !element.contains(focused);
}

function findOpener(openers: Opener[], element: HTMLElement): HTMLElement | false {
  const controls = openers.map(({ control }) => control);
  return controls.find((control) => control?.isConnected && !element.contains(control)) ?? false;
}
