import { createFocusTrap } from "focus-trap";
import { useEffect, useRef, type ReactNode } from "react";

export default function Menu({
  isOpen,
}: {
  isOpen: boolean;
}): ReactNode {
  // Each popover makes its own ref, effect and cleanup.
  const ref = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const element = ref.current;
    if (!isOpen || !element) return;
    const trap = createFocusTrap(element, {
      fallbackFocus: element,
    });
    trap.activate();
    return () => void trap.deactivate();
  }, [isOpen]);

  return (
    isOpen && (
      <div ref={ref} tabIndex={-1}>
        <button>Sign out</button>
      </div>
    )
  );
}
