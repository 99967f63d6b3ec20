import type { ReactNode } from "react";
import { Shell } from "@/components/shell/shell";
import { PATTERNS } from "@/reference/patterns";
import { SearchButton } from "@/reference/search/search-button";
import { XraySwitch } from "@/reference/xray/xray-switch";

const uses = PATTERNS.map(({ slug, widgets }) => ({ slug, widgets }));

export default function AppLayout({ children }: { children: ReactNode }): ReactNode {
  const tools = (
    <>
      <SearchButton />
      <XraySwitch uses={uses} />
    </>
  );
  return <Shell tools={tools}>{children}</Shell>;
}
