import { useInsertionEffect, useLayoutEffect, useRef, type RefObject } from "react";
import { getFocused } from "../../lib/hookboard/elements";
import { focusOpener, getOpeners } from "../../lib/hookboard/openers";
import { useStableCallback } from "../use-stable-callback";
import { trackPage } from "./inert-page";
import { ignoreRestOfKeyPress, wrapTab } from "./keep-focus";
import { pushLayer, returnFocus, type Layer } from "./layer-stack";
import { inheritFrom, placeHost } from "./portal-host";
import { watchDismissal, type Dismiss } from "./watch-dismissal";

interface OpeningProps {
  host: HTMLElement;
  anchorRef: RefObject<Element | null>;
  /** False during the exit animation. */
  isOpen: boolean;
  onDismiss: Dismiss;
  onExited: () => void;
}

/**
 * Everything that one opening does to the page. It uses layout effects, whose cleanup also runs
 * when a router hides the page. A hidden modal must not block the next page.
 */
export function Opening({ host, anchorRef, isOpen, ...callbacks }: OpeningProps): null {
  const onDismiss = useStableCallback(callbacks.onDismiss);
  const onExited = useStableCallback(callbacks.onExited);
  const layerRef = useRef<Layer>(null);

  // Remove the host only on a real unmount. An iframe reloads when it is put back.
  useInsertionEffect(() => () => removeHost(host, layerRef.current), [host]);
  useLayoutEffect(() => {
    const layer = (layerRef.current ??= createLayer(host, anchorRef.current!));
    host.style.setProperty("display", "block");
    const stopInheriting = inheritFrom(layer.anchor, layer.dialog);
    return () => {
      stopInheriting();
      host.style.setProperty("display", "none");
    };
  }, [host, anchorRef]);

  useLayoutEffect(() => {
    const layer = layerRef.current!;
    if (isOpen) return open(layer, onDismiss);
    returnFocus();
    afterAnimations(layer.dialog, onExited);
  }, [isOpen, onDismiss, onExited]);

  return null;
}

function createLayer(host: HTMLElement, anchor: Element): Layer {
  const openers = getOpeners().filter(({ control }) => !host.contains(control));
  placeHost(host, anchor, openers);
  return { host, anchor, openers, dialog: host.querySelector("dialog")!, getPage: trackPage(host) };
}

function removeHost(host: HTMLElement, layer: Layer | null): void {
  host.remove();
  // Another library's modal inside this one may have held on to focus until now.
  queueMicrotask(() => layer && !getFocused() && focusOpener(layer.openers));
}

function open(layer: Layer, onDismiss: Dismiss): () => void {
  const listeners = new AbortController();
  layer.dialog.open = true;
  watchDismissal(layer, onDismiss, listeners.signal);
  wrapTab(layer, listeners.signal);
  ignoreRestOfKeyPress(layer, listeners.signal);
  const removeLayer = pushLayer(layer);
  return () => {
    listeners.abort();
    // This fires the `close` event. jsdom does not have the method.
    layer.dialog.close?.();
    layer.dialog.open = false;
    removeLayer();
  };
}

function afterAnimations(element: Element, callback: () => void): void {
  const animations = (element.getAnimations?.() ?? [])
    .filter(({ effect }) => effect?.getComputedTiming().endTime !== Infinity)
    .map(({ finished }) => finished);
  if (animations.length === 0) callback();
  else void Promise.allSettled(animations).then(callback);
}
