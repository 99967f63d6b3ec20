import { createFocusTrap, type Options } from "focus-trap";
import { useEffect, useInsertionEffect, useRef, useState } from "react";
import { getFocused, isInert, withAncestors } from "../lib/hookboard/elements";
import { listen } from "../lib/hookboard/listen";
import { getOpeners, type Opener } from "../lib/hookboard/openers";
import { useStableCallback } from "./use-stable-callback";

export interface FocusElement {
  /** Spread it on the element that should hold focus. */
  bind: { ref: (element: HTMLElement | null) => void; tabIndex: -1 };
}

/**
 * Traps focus in an element of your own while `showing`, and gives it back afterwards. By default
 * nothing else ends the trap; `options` go to `focus-trap` and may be written inline.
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
    if (!showing || !element) return;
    let wasPressOutside = false;
    const pointerdown = (event: Event): boolean =>
      (wasPressOutside = !isInert(element) && !event.composedPath().includes(element));
    const stopListening = listen(document, { pointerdown }, { capture: true });

    const trap = createFocusTrap(element, {
      escapeDeactivates: false,
      allowOutsideClick: true,
      fallbackFocus: element,
      // A click that put focus on another control keeps it there.
      setReturnFocus: () =>
        !(wasPressOutside && isFocusElsewhere(element)) && findOpener(openers.current, element),
      ...withNewestCallbacks(getOptions),
    });
    trap.activate();

    // A modal that opens above makes the element inert. Until it goes, Tab and Escape are its own.
    const covers = new MutationObserver(() => (isInert(element) ? trap.pause() : trap.unpause()));
    for (const each of withAncestors(element)) covers.observe(each, { attributeFilter: ["inert"] });

    return () => {
      covers.disconnect();
      stopListening();
      trap.deactivate();
    };
  }, [showing, element, getOptions]);

  return { bind: { ref, tabIndex: -1 } };
}

function isFocusElsewhere(element: HTMLElement): boolean {
  const focused = getFocused();
  return focused !== null && !element.contains(focused);
}

function findOpener(openers: Opener[], element: HTMLElement): HTMLElement | false {
  const controls = openers.map(({ control }) => control);
  return controls.find((control) => control?.isConnected && !element.contains(control)) ?? false;
}

/** `focus-trap` reads its options once, so each function among them is swapped for a forwarder. */
function withNewestCallbacks(getOptions: () => Options): Options {
  const given = Object.entries(getOptions()).filter(([, value]) => value !== undefined);
  return Object.fromEntries(
    given.map(([name, value]) => {
      const forward = (...args: unknown[]): unknown => {
        const newest: unknown = getOptions()[name as keyof Options];
        return typeof newest === "function" ? newest(...args) : newest;
      };
      return [name, typeof value === "function" ? forward : value];
    }),
  );
}
