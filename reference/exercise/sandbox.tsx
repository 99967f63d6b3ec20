import { useEffectEvent, useLayoutEffect, useMemo, useRef, type ReactNode } from "react";
import { listen } from "@/lib/hookboard/listen";
import { useColorScheme } from "../patterns/use-color-scheme";
import runtime from "./frame/main.ts?frame";
import { readReport, type Job, type Report } from "./messages";

// On top of the page's own policy, which the frame inherits: no request of any kind.
const POLICY =
  "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; form-action 'none'";

interface SandboxProps {
  job: Job;
  height: number;
  onReport: (report: Report) => void;
}

/** Runs one job in a frame that has no origin, and so no cookie, storage or API of this app. */
export function Sandbox(props: SandboxProps): ReactNode {
  const scheme = useColorScheme();
  // A new frame each time: a new `srcdoc` would add to the browser's history.
  return <Frame key={scheme} {...props} scheme={scheme} />;
}

function Frame({ job, height, onReport, scheme }: SandboxProps & { scheme: string }): ReactNode {
  const frameRef = useRef<HTMLIFrameElement>(null);
  const page = useMemo(() => writePage(job, scheme), [job, scheme]);

  const message = useEffectEvent(({ source, data }: MessageEvent): void => {
    const report = source && source === frameRef.current?.contentWindow && readReport(data);
    if (report) onReport(report);
  });
  // Before the paint: in WebKit the frame can run, and report, ahead of a passive effect.
  useLayoutEffect(() => listen(window, { message: (event) => message(event) }), []);

  return (
    <iframe
      ref={frameRef}
      title="Preview"
      sandbox="allow-scripts"
      srcDoc={page}
      style={{ height }}
      className="block max-h-144 min-h-40 w-full"
    />
  );
}

/** The blank lines put the runtime past the last line of the script, as `describeError` needs. */
function writePage(job: Job, scheme: string): string {
  const rules = [...document.styleSheets].flatMap(readRules);
  return `<!doctype html>
<html lang="en" data-theme="${scheme}">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>Preview</title>
<style>${rules.join("\n").replaceAll("</", "<\\/")}</style>
<script type="application/json" id="job">${JSON.stringify(job).replaceAll("<", "\\u003c")}</script>
<body class="bg-card font-sans text-sm text-foreground antialiased">
<div id="stage" class="flex flex-col items-start gap-3 p-4"></div>
${job.script.replace(/.+/g, "")}
<script>${runtime}</script>`;
}

/** The page's own styles, without the fonts that the frame could not fetch. */
function readRules(sheet: CSSStyleSheet): string[] {
  try {
    const rules = [...sheet.cssRules].filter((rule) => !(rule instanceof CSSFontFaceRule));
    return rules.map(({ cssText }) => cssText);
  } catch {
    // An extension's sheet, which is closed to the page.
    return [];
  }
}
