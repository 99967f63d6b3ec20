import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { Counted } from "./counted";

export interface Counts {
  /** Runs of the caller's own markup. */
  renders: number;
  /** Times that the text field was replaced. */
  mounts: number;
}

export interface Measurement {
  typing: Counts;
  parent: Counts;
}

const TYPED = "final";

/**
 * Opens a way's dialog, types in it, and re-renders its parent. It runs outside the document, so it
 * cannot take the user's focus. A field keeps focus for as long as it is the same element.
 */
export function measure(id: string): Measurement {
  const container = document.createElement("div");
  const root = createRoot(container);
  const getField = (): HTMLInputElement => container.querySelector("input")!;
  let renders = 0;
  const render = (): void => root.render(<Counted id={id} onRender={() => renders++} />);

  function count(steps: (() => void)[]): Counts {
    renders = 0;
    let mounts = 0;
    for (const step of steps) {
      const before = getField();
      flushSync(step);
      if (getField() !== before) mounts++;
    }
    return { renders, mounts };
  }

  flushSync(render);
  flushSync(() => container.querySelector("button")!.click());
  const typing = count([...TYPED].map((letter) => () => typeLetter(getField(), letter)));
  const parent = count([render]);
  root.unmount();
  return { typing, parent };
}

function typeLetter(field: HTMLInputElement, letter: string): void {
  // Through the prototype, or React would take the new value for its own and report no change.
  Reflect.set(HTMLInputElement.prototype, "value", field.value + letter, field);
  field.dispatchEvent(new Event("input", { bubbles: true }));
}
