import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { useAutoPaging } from "@/hooks/use-auto-paging";
import { Demo } from "../kit";
import { useChoice } from "../use-choice";

export default function CarouselDemo(): ReactNode {
  const [count, countControl] = useChoice("totalPages", [5, 2, 1]);
  const [delay, delayControl] = useChoice("delay", [2000, 500, 5000]);
  const {
    currentPage,
    totalPages,
    goBack,
    goForward,
    pauseRef,
    isPlaying,
    togglePlaying,
    politeness,
  } = useAutoPaging(count, { delay });

  return (
    <Demo
      controls={[countControl, delayControl]}
      state={{ currentPage, totalPages, isPlaying, politeness }}
    >
      <div ref={pauseRef} className="grid justify-items-center gap-4 rounded-lg border py-5">
        <p aria-live={politeness} className="text-2xl font-semibold tabular-nums">
          {`Slide ${currentPage}`}
        </p>
        <div className="flex gap-2">
          <Button onClick={togglePlaying}>{isPlaying ? "Pause" : "Play"}</Button>
          <Button onClick={goBack}>Previous</Button>
          <Button onClick={goForward}>Next</Button>
        </div>
      </div>
    </Demo>
  );
}
