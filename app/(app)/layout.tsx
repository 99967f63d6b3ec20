import type { ReactNode } from "react";
import { Shell } from "@/components/shell/shell";
import { PATTERNS } from "@/reference/patterns";
import { XraySwitch } from "@/reference/xray/xray-switch";

const uses = PATTERNS.map(({ slug, widgets }) => ({ slug, widgets }));

export default function AppLayout({ children }: { children: ReactNode }): ReactNode {
  return <Shell tools={<XraySwitch uses={uses} />}>{children}</Shell>;
}
