"use client";

import { useState, type ReactNode } from "react";
import { BrowserRouter } from "react-router";
import { Orders } from "./orders";

// Your app has its router already. This site runs on Next.js, so the router here exists only in
// the browser, and only while this page is showing.
export default function App(): ReactNode {
  const [element, ref] = useState<HTMLElement | null>(null);
  return (
    <div ref={ref} className="min-h-92 w-full">
      {element && (
        <BrowserRouter>
          <Orders />
        </BrowserRouter>
      )}
    </div>
  );
}
