import { useEffect, useState, type ReactNode } from "react";

// It stands for anything costly.
const makeBoard = (): number[] => [4, 2, 9, 7, 5, 3];

export default function Game(): ReactNode {
  // Made once, but too late: the first render has none.
  const [board, setBoard] = useState<number[] | null>(null);
  // eslint-disable-next-line react-hooks/set-state-in-effect
  useEffect(() => setBoard(makeBoard()), []);

  if (!board) return null;
  return <p>{board.join(" ")}</p>;
}
