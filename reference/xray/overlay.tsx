import Link from "next/link";
import { useEffect, useLayoutEffect, useRef, useState, type ReactNode } from "react";
import { createPortal } from "react-dom";
import { useBottomBar } from "@/components/ui/use-bottom-bar";
import { usePagePanel } from "@/components/ui/use-page-panel";
import { counts, probeEvents } from "@/components/xray/probe";
import { WIDGETS, type WidgetId } from "@/components/xray/widgets";
import { FileTabs } from "../pages/file-tabs";
import { arrange, findWidgets } from "./arrange";
import { describeCounts, Outline, type Reading } from "./outline";

function read(): Reading[] {
  return findWidgets().map((element) => {
    const id = element.dataset.xray as WidgetId;
    const hook = element.dataset.xrayHook ?? WIDGETS[id].hook;
    const isInHeader = element.closest("header") !== null;
    return { id, hook, isInHeader, commits: 0, mounts: 0, ...counts.get(id) };
  });
}

/** Outlines and labels the page's widgets, from a layer of its own that takes no room. */
export default function Overlay(): ReactNode {
  const layerRef = useRef<HTMLDivElement>(null);
  const [readings, setReadings] = useState(read);
  const legendRef = useBottomBar("--legend-height");
  const source = usePagePanel<WidgetId>({ size: "large" });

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
        <Outline key={reading.id} {...reading} onShowSource={source.openWith} />
      ))}
      <source.Panel {...source.panelProps} title={shown && `Source: ${WIDGETS[shown.id].name}`}>
        {shown && <WidgetSource reading={shown} />}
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
function WidgetSource({ reading }: { reading: Reading }): ReactNode {
  const { patterns, files } = WIDGETS[reading.id];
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
      <FileTabs files={files.map((file) => ({ path: `components/${file}` }))} />
    </div>
  );
}
