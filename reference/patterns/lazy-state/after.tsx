import { useState, type ReactNode } from "react";

// It stands for anything costly.
const makeBoard = (): number[] => [4, 2, 9, 7, 5, 3];

export default function Game(): ReactNode {
  const [board] = useState(() => makeBoard());
  return <p>{board.join(" ")}</p>;
}
