import type { ReactNode } from "react";
import { useAutoPaging } from "@/hooks/use-auto-paging";

const TIPS = ["Name things", "Derive state", "Clean up"];

export default function Tips(): ReactNode {
  const { currentPage, pauseRef } = useAutoPaging(TIPS.length);
  return <p ref={pauseRef}>{TIPS[currentPage - 1]}</p>;
}
