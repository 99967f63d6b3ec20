import latinUrl from "@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?url";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { preload } from "react-dom";
import { QueryProvider } from "@/components/data/query-provider";
import { DraftsProvider } from "@/components/drafts/drafts-provider";
import { HistoryRouter } from "@/components/shell/history-router";
import { ConfirmProvider } from "@/hooks/use-confirm/confirm-provider";
import { EARLY_CLICKS_SCRIPT } from "@/lib/early-clicks";
import { PREFERENCES_SCRIPT } from "@/lib/preferences";
import "./fonts.css";
import "./globals.css";

export const metadata: Metadata = {
  title: { default: "Hookboard", template: "%s · Hookboard" },
  description:
    "A dashboard in which every widget shows one React pattern for pairing a hook with its UI.",
  icons: "/icon.svg",
  // Next.js fills in each page's own title and description.
  openGraph: { type: "website", siteName: "Hookboard" },
};

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  // `next/font` would do this for every page but the not-found one.
  preload(latinUrl, { as: "font", type: "font/woff2", crossOrigin: "" });
  return (
    // The script below sets attributes here before React hydrates.
    <html lang="en" suppressHydrationWarning>
      <head>
        <script
          dangerouslySetInnerHTML={{ __html: `${PREFERENCES_SCRIPT}\n${EARLY_CLICKS_SCRIPT}` }}
        />
      </head>
      <body className="bg-canvas font-sans text-sm text-foreground antialiased">
        <QueryProvider>
          <DraftsProvider>
            <ConfirmProvider>{children}</ConfirmProvider>
          </DraftsProvider>
        </QueryProvider>
        <HistoryRouter />
      </body>
    </html>
  );
}
