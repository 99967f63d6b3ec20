import type { ReactNode } from "react";
import { useFocusElement } from "@/hooks/use-focus-element";

export default function Menu({
  isOpen,
}: {
  isOpen: boolean;
}): ReactNode {
  const { bind } = useFocusElement(isOpen);
  return (
    isOpen && (
      <div {...bind}>
        <button>Sign out</button>
      </div>
    )
  );
}
