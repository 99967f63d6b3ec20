import { render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { describe, expect, it, vi } from "vitest";
import { WAYS } from "./content";
import { Counted } from "./counted";
import { measure } from "./measure";
import { splitSource } from "./split-source";

const modules = import.meta.glob("./ways/*.tsx", { eager: true, import: "default" });
const sources = import.meta.glob("./ways/*.tsx", { query: "?raw", eager: true, import: "default" });
const button = (name) => screen.getByRole("button", { name });

it("lists every file, and each imports only React", () => {
  expect(WAYS.map(({ id }) => `./ways/${id}.tsx`).sort()).toEqual(Object.keys(sources).sort());
  for (const code of Object.values(sources))
    expect(code.match(/ from .*/g)).toEqual([' from "react";']);
});

it("counts only the lines of code on each side of the marker", () => {
  const code =
    'import "a";\n\n/** A. */\nconst a = 1;\n\n// The caller\n\n// B.\nuse(a);\nuse(a);\n';
  expect(splitSource({ code, lines: code.split("\n") })).toMatchObject({
    implementation: { count: 1 },
    caller: { count: 2, lines: ["// B.", "use(a);", "use(a);"] },
  });
});

// The caller's markup runs for a key only where the dialog cannot hold the text.
const QUIET = WAYS.filter(({ state }) => state === "The dialog").map(({ id }) => id);

it("keeps the text in the dialog, unless the caller writes the input or the dialog remounts", () => {
  const others = WAYS.filter(({ id }) => !QUIET.includes(id)).map(({ id }) => id);
  expect(others).toEqual(["render-props", "state-reducer", "inner-component", "prop-getters"]);
});

it("counts the higher-order component's caller, and not its wrapper", async () => {
  const onRender = vi.fn();
  render(<Counted id="higher-order" onRender={onRender} />);
  await userEvent.click(button("Rename report.pdf"));
  expect(onRender).toHaveBeenCalledTimes(2);
  await userEvent.type(screen.getByRole("textbox"), "12");
  expect(onRender).toHaveBeenCalledTimes(2);
});

describe.each(WAYS)("$title", ({ id }) => {
  const isTrap = id === "inner-component";

  it("cancels, and renames", async () => {
    const File = modules[`./ways/${id}.tsx`];
    render(<File />);
    for (const action of ["Cancel", "Save"]) {
      await userEvent.click(button("Rename report.pdf"));
      await userEvent.type(screen.getByRole("textbox", { name: "Name" }), "12");
      await userEvent.click(button(action));
      expect(screen.queryByRole("dialog")).toBeNull();
    }
    expect(button(isTrap ? "Rename report.pdf1" : "Rename report.pdf12")).toBeVisible();
  });

  it("is measured", () => {
    vi.stubGlobal("IS_REACT_ACT_ENVIRONMENT", false);
    expect(measure(id)).toMatchObject({
      typing: { renders: QUIET.includes(id) ? 0 : 5, mounts: isTrap ? 5 : 0 },
      // React Compiler, which the page does not use, keeps the component until the text changes.
      parent: { renders: 1, mounts: isTrap && !process.env.IS_COMPILED ? 1 : 0 },
    });
  });
});
