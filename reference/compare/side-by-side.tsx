"use client";

import Link from "next/link";
import { parseAsStringLiteral } from "nuqs/server";
import { useState, type ReactNode } from "react";
import { useUrlParams } from "@/components/ui/use-url-params";
import { useInterval } from "@/hooks/use-interval";
import { Highlighted } from "../pages/code-area";
import { CodeBlock } from "../pages/code-block";
import { Prose } from "../pages/prose";
import { WAYS } from "./content";
import { RunningWay } from "./running-way";
import type { Part, SplitSource } from "./split-source";

const wayId = parseAsStringLiteral(WAYS.map(({ id }) => id)).withOptions({ clearOnDefault: false });
const PARAMS = { a: wayId.withDefault("inner-component"), b: wayId.withDefault("element") };
const SIDES = [
  { param: "a", label: "First way" },
  { param: "b", label: "Second way" },
] as const;

/** The two ways that the URL names, each running above its code. */
export function SideBySide({ sources }: { sources: Record<string, SplitSource> }): ReactNode {
  const [chosen, setChosen] = useUrlParams("/compare", PARAMS);
  const [isTicking, setIsTicking] = useState(false);
  const [ticks, setTicks] = useState(0);
  useInterval(() => setTicks(ticks + 1), isTicking ? 1000 : null);

  return (
    <div className="grid grid-cols-1 gap-x-4 gap-y-3 @2xl:grid-cols-2">
      <label className="col-span-full flex min-h-6 w-fit items-center gap-2 accent-primary">
        <input type="checkbox" checked={isTicking} onChange={() => setIsTicking(!isTicking)} />
        Re-render the parent every second
      </label>
      {SIDES.map(({ param, label }) => {
        const { id, title, verdict, href } = WAYS.find((way) => way.id === chosen[param])!;
        return (
          <div
            key={param}
            role="group"
            aria-label={`${label}: ${title}`}
            className="row-span-5 grid grid-cols-1 grid-rows-subgrid @max-2xl:mb-6"
          >
            <select
              aria-label={label}
              value={id}
              onChange={({ target }) => setChosen({ ...chosen, [param]: target.value })}
              className="h-10 font-semibold"
            >
              {WAYS.map((way) => (
                <option key={way.id} value={way.id}>
                  {way.title}
                </option>
              ))}
            </select>
            <p key={verdict} className="leading-6">
              <Prose text={`${verdict} `} />
              {href && (
                <Link
                  href={href}
                  prefetch={false}
                  aria-label={`Read more: ${title}`}
                  className="link"
                >
                  Read more
                </Link>
              )}
            </p>
            <RunningWay key={id} id={id} parentRenders={ticks} />
            <Code caption="The caller" way={title} part={sources[id]!.caller} />
            <Code caption="The implementation" way={title} part={sources[id]!.implementation} />
          </div>
        );
      })}
    </div>
  );
}

function Code({ caption, way, part }: { caption: string; way: string; part: Part }): ReactNode {
  return (
    <CodeBlock
      name={`${caption}: ${way}`}
      caption={`${caption} · ${part.count} lines`}
      canCopy={false}
    >
      <Highlighted lines={part.lines} />
    </CodeBlock>
  );
}
