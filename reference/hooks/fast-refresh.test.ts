// It runs in Node, because Fast Refresh has to be set up before React DOM loads.
import { JSDOM } from "jsdom";
import refresh from "next/dist/compiled/react-refresh/runtime";
import { act, createElement, useId, useState } from "react";
import { expect, it, vi } from "vitest";
import { useStableComponent } from "@/hooks/use-stable-component";

it("remounts useStableComponent's content only for an edit that changes its hooks", async () => {
  const { window } = new JSDOM();
  for (const name of ["window", "document", "navigator"]) vi.stubGlobal(name, window[name]);
  vi.stubGlobal("IS_REACT_ACT_ENVIRONMENT", true);
  refresh.injectIntoGlobalHook(globalThis);
  const { createRoot } = await import("react-dom/client");

  /** Stands for saving the caller's file with another render function. */
  function save(render) {
    const Page = () => createElement(useStableComponent(render));
    refresh.register(Page, "page.tsx Page");
    act(() => void refresh.performReactRefresh());
    return Page;
  }

  const container = window.document.createElement("div");
  const Page = save(function Modal() {
    return `${useState("first")[0]} state, first text`;
  });
  act(() => createRoot(container).render(createElement(Page)));

  save(function Modal() {
    return `${useState("second")[0]} state, second text`;
  });
  expect(container.textContent).toBe("first state, second text");

  save(function Modal() {
    useId();
    return `${useState("third")[0]} state, third text`;
  });
  expect(container.textContent).toBe("third state, third text");
});
