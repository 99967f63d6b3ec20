"use client";

import { useState, type ReactNode } from "react";
import { MemoryRouter, useLocation, useNavigate } from "react-router";
import { Orders } from "./orders";

// Your app has its router already. This site runs on Next.js, which cannot share the browser's
// history with another router. So this one keeps its own, and exists only in the browser.
export default function App(): ReactNode {
  const [element, ref] = useState<HTMLElement | null>(null);
  return (
    <div ref={ref} className="min-h-104 w-full">
      {element && (
        <MemoryRouter initialEntries={[location.pathname + location.search]}>
          <AddressBar />
          <Orders />
        </MemoryRouter>
      )}
    </div>
  );
}

function AddressBar(): ReactNode {
  const { key, search } = useLocation();
  const navigate = useNavigate();
  return (
    <div className="mb-3 flex items-center gap-2 border-b pb-3">
      <button aria-disabled={key === "default"} onClick={() => navigate(-1)}>
        Back
      </button>
      <output
        aria-label="The demo’s address"
        aria-live="off"
        className="min-w-0 flex-1 rounded-md bg-muted px-3 py-2 font-mono text-xs wrap-anywhere"
      >
        {`/orders${search}`}
      </output>
    </div>
  );
}
