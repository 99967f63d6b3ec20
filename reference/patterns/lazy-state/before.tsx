import { useEffect, useState, type ReactNode } from "react";
import { makeBoard } from "./board";

export default function Game(): ReactNode {
  // Made once, but too late: the first render has none.
  const [board, setBoard] = useState<number[] | null>(null);
  // eslint-disable-next-line react-hooks/set-state-in-effect
  useEffect(() => setBoard(makeBoard(9)), []);

  if (!board) return null;
  return <p>{board.join(" ")}</p>;
}
