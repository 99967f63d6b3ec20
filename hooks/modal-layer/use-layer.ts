import { useInsertionEffect, useLayoutEffect, useRef, type RefObject } from "react";
import { getOpeners } from "../../lib/hookboard/openers";
import { useStableCallback } from "../use-stable-callback";
import { findPage } from "./inert-page";
import { inherit } from "./inherit";
import { wrapTab } from "./keep-focus";
import { pushLayer, returnFocus, type Layer } from "./layer-stack";
import { placeHost } from "./place-host";
import { watchDismissal, type Dismissal } from "./watch-dismissal";

export interface LayerOptions {
  host: HTMLElement;
  anchorRef: RefObject<Element | null>;
  /** False while it slides out. */
  isOpen: boolean;
  onDismiss: (how: Dismissal) => void;
  onExited: () => void;
}

/**
 * All that one opening does to the page. These are layout effects, whose cleanup also runs when a
 * router hides the page: an unseen modal must not block the next one.
 */
export function useLayer({ host, anchorRef, isOpen, ...callbacks }: LayerOptions): void {
  const onDismiss = useStableCallback(callbacks.onDismiss);
  const onExited = useStableCallback(callbacks.onExited);
  const layerRef = useRef<Layer>(null);

  // Removed on unmount only. A frame reloads when it is put back, and would lose its draft.
  useInsertionEffect(() => () => host.remove(), [host]);
  useLayoutEffect(() => {
    layerRef.current ??= createLayer(host, anchorRef.current!);
    host.style.setProperty("display", "block");
    const stop = inherit(layerRef.current.dialog.parentElement!, anchorRef.current!);
    return () => {
      stop();
      host.style.setProperty("display", "none");
    };
  }, [host, anchorRef]);

  useLayoutEffect(() => {
    const layer = layerRef.current!;
    if (isOpen) return open(layer, onDismiss);
    returnFocus();
    return afterAnimations(layer.dialog, onExited);
  }, [isOpen, onDismiss, onExited]);
}

function createLayer(host: HTMLElement, anchor: Element): Layer {
  const openers = getOpeners().filter(({ control }) => !host.contains(control));
  placeHost(host, anchor, openers);
  return { host, anchor, openers, dialog: host.querySelector("dialog")!, page: findPage(host) };
}

function open(layer: Layer, onDismiss: (how: Dismissal) => void): () => void {
  const { dialog } = layer;
  dialog.open = true;
  const stops = [watchDismissal(layer, onDismiss), wrapTab(layer), pushLayer(layer)];
  return () => {
    // For its `close` event. jsdom has no such method.
    dialog.close?.();
    dialog.open = false;
    stops.forEach((stop) => stop());
  };
}

function afterAnimations(element: Element, callback: () => void): () => void {
  let isWanted = true;
  const endings = (element.getAnimations?.() ?? [])
    .filter(({ effect }) => effect?.getComputedTiming().endTime !== Infinity)
    .map(({ finished }) => finished);
  if (endings.length === 0) callback();
  else void Promise.allSettled(endings).then(() => isWanted && callback());
  return () => void (isWanted = false);
}
