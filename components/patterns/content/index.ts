import type { Slug } from "@/lib/patterns";
import { bindToRef } from "./bind-to-ref";
import { componentAndProps } from "./component-and-props";
import { composedBehaviors } from "./composed-behaviors";
import { compoundWithHook } from "./compound-with-hook";
import { contextOverClone } from "./context-over-clone";
import { lazyState } from "./lazy-state";
import { renderFunctions } from "./render-functions";
import { renderHooks } from "./render-hooks";
import type { PatternContent } from "./types";

/** The text of each pattern's page. A slug with no text does not compile. */
export const CONTENT: Record<Slug, PatternContent> = {
  "render-functions": renderFunctions,
  "render-hooks": renderHooks,
  "component-and-props": componentAndProps,
  "compound-with-hook": compoundWithHook,
  "composed-behaviors": composedBehaviors,
  "context-over-clone": contextOverClone,
  "bind-to-ref": bindToRef,
  "lazy-state": lazyState,
};
