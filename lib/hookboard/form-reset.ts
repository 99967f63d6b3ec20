import { listen } from "./listen";

/**
 * Calls back when the form that a field belongs to is reset. `isWanted` is false for the reset that
 * follows a submit: React makes one after every action, also one that fails. Returns the function
 * that stops it.
 */
export function watchFormReset(
  field: HTMLInputElement | HTMLFieldSetElement,
  onReset: (isWanted: boolean) => void,
): () => void {
  let submits = 0;
  let click: Event | undefined;
  const root = field.getRootNode();

  const stopEarly = listen(
    root,
    {
      click: (event) => (click = event),
      submit: (event) => void (event.target === field.form && submits++),
    },
    { capture: true },
  );
  // Heard last, so that the form's own handler can cancel it.
  const stopLate = listen(root, {
    reset(event) {
      const button = click && (click.target as Element).closest<HTMLButtonElement>("[type=reset]");
      const isPressed = button?.form === field.form && !click?.defaultPrevented;
      click = undefined;
      if (event.target !== field.form || event.defaultPrevented) return;
      onReset(isPressed || submits === 0);
      if (!isPressed && submits > 0) submits--;
    },
  });
  return () => [stopEarly, stopLate].forEach((stop) => stop());
}
