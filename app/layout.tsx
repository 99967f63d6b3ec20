import type { Metadata } from "next";
import type { ReactNode } from "react";
import { QueryProvider } from "@/components/data/query-provider";
import { cx } from "@/lib/hookboard/cx";
import { PREFERENCES_SCRIPT } from "@/lib/preferences";
import { extended, latin } from "./fonts";
import "./globals.css";

export const metadata: Metadata = {
  title: { default: "Hookboard", template: "%s · Hookboard" },
  description:
    "A dashboard in which every widget shows one React pattern for pairing a hook with its UI.",
  icons: "/icon.svg",
};

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    // The script below sets attributes here before React hydrates.
    <html lang="en" className={cx(latin.variable, extended.variable)} suppressHydrationWarning>
      <head>
        <script dangerouslySetInnerHTML={{ __html: PREFERENCES_SCRIPT }} />
      </head>
      <body className="bg-canvas font-sans text-sm text-foreground antialiased">
        <QueryProvider>{children}</QueryProvider>
      </body>
    </html>
  );
}
