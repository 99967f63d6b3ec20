// WRONG: this file shows a bug. Do not copy it.

import { useEffect, useRef, useState, type ReactNode, type Ref } from "react";
import { Button } from "@/components/ui/button";

export function useClicks(): { clicks: number; bind: { ref: Ref<HTMLButtonElement> } } {
  const [clicks, setClicks] = useState(0);
  const ref = useRef<HTMLButtonElement>(null);

  useEffect(() => {
    const element = ref.current;
    const count = (): void => setClicks((before) => before + 1);
    element?.addEventListener("click", count);
    return () => element?.removeEventListener("click", count);
  }, []);

  return { clicks, bind: { ref } };
}

export default function LateButton(): ReactNode {
  const [isShown, setIsShown] = useState(false);
  const { clicks, bind } = useClicks();
  return (
    <>
      <Button onClick={() => setIsShown(true)}>Show the target</Button>
      {isShown && <Button {...bind}>Click me</Button>}
      <p role="status">{`Clicks counted: ${clicks}`}</p>
    </>
  );
}
