import "@testing-library/jest-dom/vitest";
import { cleanup, configure } from "@testing-library/react";
import { afterEach, beforeEach, expect, vi } from "vitest";

configure({ reactStrictMode: true, asyncUtilTimeout: 10_000 });
Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });

// A test that expects a console error clears this spy.
beforeEach(() => void vi.spyOn(console, "error").mockImplementation(() => {}));

afterEach(() => {
  cleanup();
  vi.useRealTimers();
  expect(vi.mocked(console.error).mock.calls).toEqual([]);
});
