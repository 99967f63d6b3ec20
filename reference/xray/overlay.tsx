import Link from "next/link";
import { useEffect, useLayoutEffect, useRef, useState, type ReactNode } from "react";
import { createPortal } from "react-dom";
import { useBottomBar } from "@/components/ui/use-bottom-bar";
import { useOnLeave } from "@/components/ui/use-on-leave";
import { counts, probeEvents } from "@/components/xray/probe";
import { WIDGETS, type WidgetId } from "@/components/xray/widgets";
import { usePanel } from "@/hooks/use-panel";
import { LateSource } from "../pages/late-source";
import type { Pattern } from "../patterns/types";
import { arrange, findWidgets } from "./arrange";
import { describeCounts, Outline, type Reading } from "./outline";

export interface OverlayProps {
  /** Which widgets use each pattern. A prop, so that the patterns' text stays on the server. */
  uses: Pick<Pattern, "slug" | "widgets">[];
}

function read(): Reading[] {
  return findWidgets().map((element) => {
    const id = element.dataset.xray as WidgetId;
    const hook = element.dataset.xrayHook ?? WIDGETS[id].hook;
    const isInHeader = element.closest("header") !== null;
    return { id, hook, isInHeader, commits: 0, mounts: 0, ...counts.get(id) };
  });
}

/** Outlines and labels the page's widgets, from a layer of its own that takes no room. */
export default function Overlay({ uses }: OverlayProps): ReactNode {
  const layerRef = useRef<HTMLDivElement>(null);
  const [readings, setReadings] = useState(read);
  const legendRef = useBottomBar("--legend-height");
  const source = usePanel<WidgetId>({ size: "large" });
  useOnLeave(source.closePanel);

  useEffect(() => {
    let frame = 0;
    const refresh = (): void => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => setReadings(read()));
    };
    const resizes = new ResizeObserver(refresh);
    const mutations = new MutationObserver((records) => {
      if (records.some(({ target }) => !layerRef.current?.contains(target))) refresh();
    });
    resizes.observe(document.body);
    mutations.observe(document.documentElement, {
      subtree: true,
      childList: true,
      attributes: true,
    });
    probeEvents.addEventListener("count", refresh);
    return () => {
      cancelAnimationFrame(frame);
      resizes.disconnect();
      mutations.disconnect();
      probeEvents.removeEventListener("count", refresh);
    };
  }, []);

  useLayoutEffect(() => arrange(layerRef.current!), [readings]);

  const getPatterns = (id: WidgetId): string[] =>
    uses.filter(({ widgets }) => widgets.includes(id)).map(({ slug }) => slug);
  const shown = readings.find(({ id }) => id === source.data);

  // In a portal, because the outlines scroll with the page and the header around the switch does not.
  return createPortal(
    <div
      ref={layerRef}
      role="region"
      aria-label="X-ray"
      className="pointer-events-none absolute inset-x-0 top-0 text-[0.6875rem]"
    >
      {readings.map((reading) => (
        <Outline
          key={reading.id}
          {...reading}
          patterns={getPatterns(reading.id)}
          onShowSource={source.openWith}
        />
      ))}
      <source.Panel {...source.panelProps} title={shown && `Source: ${WIDGETS[shown.id].name}`}>
        {shown && <WidgetSource reading={shown} patterns={getPatterns(shown.id)} />}
      </source.Panel>
      <p
        ref={legendRef}
        className="fixed inset-x-0 bottom-(--status-height) z-10 border-t bg-background px-3 py-1.5 text-center text-xs text-muted-foreground"
      >
        Counted since the page loaded, for each widget’s own component. A commit is a render that
        React applied; a mount is a new instance.
      </p>
    </div>,
    document.body,
  );
}

/** A widget's files, under everything that its label may have had no room for. */
function WidgetSource({ reading, patterns }: { reading: Reading; patterns: string[] }): ReactNode {
  return (
    <div className="grid grid-cols-1 gap-4">
      <p className="flex flex-wrap gap-x-3 gap-y-1">
        <span className="font-mono font-semibold">{reading.hook}</span>
        {patterns.map((slug) => (
          <Link key={slug} href={`/patterns/${slug}`} prefetch={false} className="link">
            {slug}
          </Link>
        ))}
        <span className="text-muted-foreground">{describeCounts(reading)}</span>
      </p>
      {WIDGETS[reading.id].files.map((file) => (
        <LateSource key={file} path={`components/${file}`} />
      ))}
    </div>
  );
}
