// A router shows a page in a transition, so the user can act before its passive effects have run.
// Here a layout effect stands for that user.
import { render, screen } from "@testing-library/react";
import { usePathname } from "next/navigation";
import { Activity, useEffectEvent, useLayoutEffect, useState } from "react";
import { describe, expect, it, vi } from "vitest";
import { useOnLeave } from "@/components/ui/use-on-leave";
import { usePageSignal } from "@/hooks/page-confirm/use-page-confirm";

vi.mock("next/navigation", () => ({ usePathname: vi.fn() }));

describe("usePageSignal", () => {
  function Page({ onShown }) {
    const getSignal = usePageSignal();
    const report = useEffectEvent(() => onShown(getSignal));
    useLayoutEffect(() => report(), []);
    return null;
  }

  function setUp() {
    const seen = {};
    function onShown(getSignal) {
      Object.assign(seen, { getSignal, signal: getSignal(), wasAborted: getSignal()?.aborted });
    }
    const app = (mode) => (
      <Activity mode={mode}>
        <Page onShown={onShown} />
      </Activity>
    );
    const { rerender, unmount } = render(app("visible"));
    return { seen, unmount, setMode: (mode) => rerender(app(mode)) };
  }

  it("has a live signal as soon as the page shows, on each visit", () => {
    const { seen, setMode } = setUp();
    for (let visit = 0; visit < 2; visit++) {
      expect(seen.wasAborted).toBe(false);
      expect(seen.signal.aborted).toBe(false);
      setMode("hidden");
      expect(seen.signal.aborted).toBe(true);
      setMode("visible");
    }
  });

  it("gives an aborted signal to a caller whose page has gone", () => {
    const { seen, unmount } = setUp();
    unmount();
    expect(seen.getSignal().aborted).toBe(true);
  });
});

describe("useOnLeave", () => {
  function Shell({ opensOn }) {
    const pathname = usePathname();
    const [isOpen, setIsOpen] = useState(false);
    useOnLeave(() => setIsOpen(false));
    const onShown = useEffectEvent(() => pathname === opensOn && setIsOpen(true));
    useLayoutEffect(() => void onShown(), [pathname]);
    return isOpen && <p>Open</p>;
  }

  it("closes what was opened on the last page, and not what was opened on the new one", () => {
    function at(pathname) {
      usePathname.mockReturnValue(pathname);
      return <Shell opensOn="/users" />;
    }
    const { rerender } = render(at("/"));
    rerender(at("/users"));
    expect(screen.queryByText("Open")).toBeInTheDocument();
    rerender(at("/settings"));
    expect(screen.queryByText("Open")).not.toBeInTheDocument();
  });
});
