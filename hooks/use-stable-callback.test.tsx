import { render, renderHook } from "@testing-library/react";
import { useLayoutEffect } from "react";
import { expect, it, vi } from "vitest";
import { useStableCallback } from "./use-stable-callback";

it("keeps one identity and calls the newest callback", () => {
  const { result, rerender } = renderHook((n) => useStableCallback((add) => n + add), {
    initialProps: 1,
  });
  const first = result.current;
  rerender(5);
  expect(result.current).toBe(first);
  expect(first(2)).toBe(7);
});

it("is already the newest in a child's layout effect", () => {
  const seen = vi.fn();
  function Child({ read }) {
    useLayoutEffect(() => void seen(read()));
    return null;
  }
  const Parent = ({ n }) => <Child read={useStableCallback(() => n)} />;
  render(<Parent n={1} />).rerender(<Parent n={2} />);
  expect(seen).toHaveBeenLastCalledWith(2);
});
