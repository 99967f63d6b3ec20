import { useState, type ReactNode } from "react";
import { makeBoard } from "./board";

export default function Game(): ReactNode {
  const [board] = useState(() => makeBoard(9));
  return <p>{board.join(" ")}</p>;
}
