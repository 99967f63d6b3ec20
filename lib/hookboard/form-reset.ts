import { useEffect, useInsertionEffect, useLayoutEffect, useRef } from "react";
import { useFormStatus } from "react-dom";
import { listen } from "./listen";

/**
 * Calls `onReset` when the field's form is reset. `isAfterAction` is true for the reset that React
 * makes after every form action, even one that fails. Both functions must keep their identity.
 */
export function useFormReset(
  getField: () => HTMLInputElement | HTMLFieldSetElement,
  onReset: (isAfterAction: boolean) => void,
): void {
  // React resets the form in the commit that ends the action: after insertion effects have run,
  // and before layout effects do. Nobody else's code runs in between.
  const { pending } = useFormStatus();
  const isActionEnding = useRef(false);
  useInsertionEffect(() => {
    isActionEnding.current = true;
  }, [pending]);
  useLayoutEffect(() => {
    isActionEnding.current = false;
  }, [pending]);

  useEffect(() => {
    const field = getField();
    // `useFormStatus` cannot see a form that the field only names, with its `form` attribute.
    let isRemoteActionRunning = false;

    // On the root, so that the form's own handler runs first and can cancel the reset.
    return listen(field.getRootNode(), {
      submit({ target, submitter }) {
        const { form } = field;
        if (!form || target !== form) return;
        const hasAction = form.hasAttribute("action") || submitter?.hasAttribute("formaction");
        isRemoteActionRunning = !form.contains(field) && hasAction === true;
      },
      click({ target }) {
        // A reset button is the user's wish, whatever else is running.
        const button = (target as Element).closest?.<HTMLButtonElement>("[type=reset]");
        if (button && button.form === field.form) isRemoteActionRunning = false;
      },
      reset({ target, defaultPrevented }) {
        if (target !== field.form || defaultPrevented) return;
        onReset(isActionEnding.current || isRemoteActionRunning);
        isRemoteActionRunning = false;
      },
    });
  }, [getField, onReset]);
}
