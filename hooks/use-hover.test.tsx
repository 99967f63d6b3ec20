import { fireEvent, render, screen } from "@testing-library/react";
import { expect, it } from "vitest";
import { useHover } from "./use-hover";

function Pair({ holder }) {
  const [ref, isHovered] = useHover();
  return (
    <>
      {["a", "b"].map((name) => (
        // An inline ref is detached and attached again on every render.
        <p key={name} ref={(node) => void (name === holder && ref(node))}>
          {name}
        </p>
      ))}
      <output>{String(isHovered)}</output>
    </>
  );
}

const isHovered = () => screen.getByRole("status").textContent === "true";

it("follows an element that gets the ref late", () => {
  render(<Pair />).rerender(<Pair holder="a" />);
  fireEvent.pointerEnter(screen.getByText("a"));
  expect(isHovered()).toBe(true);
  fireEvent.pointerLeave(screen.getByText("a"));
  expect(isHovered()).toBe(false);
});

it("lets go of the old element when the ref moves", () => {
  const { rerender } = render(<Pair holder="a" />);
  fireEvent.pointerEnter(screen.getByText("a"));
  rerender(<Pair holder="b" />);
  expect(isHovered()).toBe(false);
  fireEvent.pointerEnter(screen.getByText("a"));
  expect(isHovered()).toBe(false);
  fireEvent.pointerMove(screen.getByText("b"));
  expect(isHovered()).toBe(true);
});

it("does not take a touch for a hover", () => {
  render(<Pair holder="a" />);
  fireEvent.pointerEnter(screen.getByText("a"), { pointerType: "touch" });
  expect(isHovered()).toBe(false);
});
