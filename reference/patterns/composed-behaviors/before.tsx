import { useEffect, useState, type ReactNode } from "react";

const TIPS = ["Name things", "Derive state", "Clean up"];

export default function Tips(): ReactNode {
  // Paging, a timer and hover, in one knot.
  const [index, setIndex] = useState(0);
  const [isHovered, setIsHovered] = useState(false);

  useEffect(() => {
    if (isHovered) return;
    const next = (): void =>
      setIndex((i) => (i + 1) % TIPS.length);
    const timer = setInterval(next, 5000);
    return () => clearInterval(timer);
  }, [isHovered]);

  return (
    <p
      onMouseEnter={() => setIsHovered(true)}
      onMouseLeave={() => setIsHovered(false)}
    >
      {TIPS[index]}
    </p>
  );
}
