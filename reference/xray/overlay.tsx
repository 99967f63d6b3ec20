import Link from "next/link";
import { useEffect, useLayoutEffect, useRef, useState, type ReactNode } from "react";
import { WIDGETS, type WidgetId } from "@/components/xray/widgets";
import { usePanel } from "@/hooks/use-panel";
import { LateSource } from "../pages/late-source";
import type { Pattern } from "../patterns/types";
import { arrange, findWidgets } from "./arrange";
import { counts, probeEvents, type Counts } from "@/components/xray/probe";

export interface OverlayProps {
  /** Which widgets use each pattern. A prop, so that the patterns' text stays on the server. */
  uses: Pick<Pattern, "slug" | "widgets">[];
}

type Reading = Counts & { id: WidgetId; hook: string };

function read(): Reading[] {
  return findWidgets().map((element) => {
    const id = element.dataset.xray as WidgetId;
    const hook = element.dataset.xrayHook ?? WIDGETS[id].hook;
    return { id, hook, commits: 0, mounts: 0, ...counts.get(id) };
  });
}

/** Outlines and labels the page's widgets, from a layer of its own that takes no room. */
export default function Overlay({ uses }: OverlayProps): ReactNode {
  const layerRef = useRef<HTMLDivElement>(null);
  const [readings, setReadings] = useState(read);
  const { Panel, panelProps, data: shown, openWith } = usePanel<WidgetId>({ size: "large" });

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

  return (
    <div
      ref={layerRef}
      role="region"
      aria-label="X-ray"
      className="pointer-events-none absolute inset-x-0 top-0 z-10 text-[0.6875rem]"
    >
      {readings.map((reading) => (
        <Outline key={reading.id} {...reading} uses={uses} onShowSource={openWith} />
      ))}
      <Panel {...panelProps} title={shown && `Source: ${WIDGETS[shown].name}`}>
        <div className="grid grid-cols-1 gap-4">
          {shown &&
            WIDGETS[shown].files.map((file) => (
              <LateSource key={file} path={`components/${file}`} />
            ))}
        </div>
      </Panel>
      <p className="fixed inset-x-0 bottom-0 border-t bg-background px-3 py-1.5 text-center text-xs text-muted-foreground">
        Counted since the page loaded, for each widget’s own component. A commit is a render that
        React applied; a mount is a new instance.
      </p>
    </div>
  );
}

type OutlineProps = Reading & OverlayProps & { onShowSource: (id: WidgetId) => void };

const CONTROL =
  "leading-6 underline underline-offset-2 -outline-offset-2 outline-primary-foreground";

function Outline({ id, hook, commits, mounts, uses, onShowSource }: OutlineProps): ReactNode {
  const { name } = WIDGETS[id];
  const patterns = uses.filter(({ widgets }) => widgets.includes(id));
  return (
    <div role="group" aria-label={`X-ray of ${name}`} data-xray-for={id}>
      <div className="absolute top-0 left-0 border-[1.5px] border-dashed border-primary" />
      {/* One line, which fits the gap between two cards. On a phone it scrolls. */}
      <p className="pointer-events-auto absolute top-0 left-0 flex w-max max-w-full [scrollbar-width:none] items-baseline gap-x-2 overflow-x-auto rounded-md border border-transparent bg-primary px-1.5 whitespace-nowrap text-primary-foreground shadow-sm">
        <code className="font-semibold">{hook}</code>
        {patterns.map(({ slug }) => (
          <Link key={slug} href={`/patterns/${slug}`} prefetch={false} className={CONTROL}>
            {slug}
          </Link>
        ))}
        <button
          type="button"
          aria-label={`Source of ${name}`}
          aria-haspopup="dialog"
          onClick={() => onShowSource(id)}
          className={CONTROL}
        >
          Source
        </button>
        <span className="tabular-nums">{`${plural(commits, "commit")} · ${plural(mounts, "mount")}`}</span>
      </p>
    </div>
  );
}

function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
