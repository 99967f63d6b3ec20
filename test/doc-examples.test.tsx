// Runs code from the docs and the comments as it is written there.
import { readFileSync } from "node:fs";
import { act, render, renderHook, screen, waitFor } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import AntModal from "antd/lib/modal";
import { createElement, useState } from "react";
import * as Aria from "react-aria-components";
import { transform } from "sucrase";
import useSWR from "swr";
import { expect, it, vi } from "vitest";
import { ConfirmStateProvider, useConfirm, useConfirmState } from "@/hooks/use-confirm-state";
import { usePanelState } from "@/hooks/use-panel-state";
import { useServerTable } from "@/hooks/use-server-table";

const read = (path) => readFileSync(path, "utf8");
const findFence = (path, text) =>
  read(path)
    .split(/```(?:tsx)?\n/)
    .find((code) => code.includes(text));
const findInline = (path, text) =>
  read(path)
    .split(/`{1,2}/)
    .find((code) => code.includes(text));
const findExample = (path) => /@example\n([^]*?) \*\//.exec(read(path))[1].replace(/^ \* /gm, "");

/** Runs code as the body of a function, with these variables. JSX at the end is its result. */
function run(code, scope, kind = "function") {
  const source = `${kind} example() { ${code.replace(/^<(?=\w)/m, "return <")} }`;
  const options = {
    transforms: ["typescript", "jsx"],
    jsxPragma: "createElement",
    production: true,
  };
  const variables = { createElement, ...scope };
  const body = `${transform(source, options).code}; return example();`;
  return new Function(...Object.keys(variables), body)(...Object.values(variables));
}

/** Stand-ins with the structure of shadcn's components on React Aria. */
const SHADCN_ARIA = {
  AlertDialog: ({ children, ...props }) => (
    <Aria.Modal {...props}>
      <Aria.Dialog role="alertdialog">{children}</Aria.Dialog>
    </Aria.Modal>
  ),
  AlertDialogTitle: (props) => <Aria.Heading slot="title" {...props} />,
  AlertDialogCancel: (props) => <Aria.Button slot="close" {...props} />,
  AlertDialogAction: (props) => <Aria.Button slot="close" {...props} />,
};

it.each([
  ["React Aria", "<ModalOverlay", Aria],
  ["shadcn on React Aria", "<AlertDialogAction slot", SHADCN_ARIA],
  ["Ant Design", "confirmLoading", { Modal: AntModal.default ?? AntModal }],
])("asks with %s, through an action that fails once, and a Cancel", async (_, text, parts) => {
  const onConfirm = vi.fn().mockRejectedValueOnce(new Error("Try again."));
  const answers = [];
  function Page() {
    const confirm = useConfirm();
    const ask = async () => answers.push(await confirm({ title: "Delete?", onConfirm }));
    return (
      <>
        <button onClick={ask}>Ask</button>
        {run(findFence("docs/copying.md", text), { ...parts, ...useConfirmState() })}
      </>
    );
  }
  render(<Page />, { wrapper: ConfirmStateProvider });
  for (const name of ["Ask", /^(Confirm|OK)$/, /^(Confirm|OK)$/, "Ask", "Cancel"])
    await userEvent.click(screen.getByText(name));
  expect([answers, onConfirm.mock.calls.length]).toEqual([[true, false], 2]);
});

it("labels SWR's kept rows by their own page, while the next one loads and after it fails", async () => {
  const { promise: second, reject } = createDeferred();
  const fetchOrders = async ({ page }) =>
    page === 1 ? { items: Array(20).fill({}), total: 60 } : second;
  const code = `${findFence("docs/copying.md", "useSWR(")} return { table, error };`;
  const { result } = renderHook(() => {
    const [state, setState] = useState({ sortDir: "asc", filterText: "", page: 1 });
    return run(code, { useSWR, useServerTable, fetchOrders, state, setState });
  });
  await waitFor(() => expect(result.current.table.stats.end).toBe(20));
  await act(async () => result.current.table.paging.goForward());
  const kept = { paging: { currentPage: 2 }, stats: { start: 1, end: 20 } };
  expect(result.current.table).toMatchObject(kept);
  await act(async () => reject(new Error("Down.")));
  expect(result.current).toMatchObject({ table: kept, error: new Error("Down.") });
});

function createDeferred() {
  const deferred = {};
  deferred.promise = new Promise((resolve, reject) => Object.assign(deferred, { resolve, reject }));
  return deferred;
}

it("gives each record a new form in usePanelState's example, which a late save cannot close", () => {
  const code = findExample("hooks/use-panel-state.ts").replace(
    /const saved.*/,
    "expose(openWith);",
  );
  let openWith;
  const saves = [];
  function OrderForm({ order, onSaved }) {
    saves.push(onSaved);
    return useState(order)[0];
  }
  const Sheet = ({ open, children }) => open && children;
  const Page = () =>
    run(code, { usePanelState, Sheet, OrderForm, expose: (open) => (openWith = open) });
  const { container } = render(<Page />);
  act(() => void openWith("First"));
  act(() => void openWith("Second"));
  act(() => saves[0]("Saved"));
  expect(container).toHaveTextContent("Second");
});

it("reads one file at a time in prepareImage's example, and goes on after a bad one", async () => {
  const events = [];
  async function prepareImage(file) {
    events.push(`read ${file}`);
    if (file === "bad") throw file;
    return file;
  }
  const addImage = (file) => events.push(`add ${file}`);
  const showError = (file) => events.push(`refuse ${file}`);
  const scope = { files: ["bad", "good"], prepareImage, addImage, showError };
  await run(findExample("hooks/use-image-file/prepare-image.ts"), scope, "async function");
  expect(events).toEqual(["read bad", "refuse bad", "read good", "add good"]);
});

it("uploads the copy under a name with its own extension", () => {
  const [, code] = /``(body\.append.*)``/.exec(read("docs/hooks.md"));
  const body = new FormData();
  run(code, { body, blob: new Blob([], { type: "image/webp" }) });
  expect(body.get("photo").name).toBe("photo.webp");
});

it.each([
  [true, 7],
  [false, null],
])("maps the next cursor of Stripe and GitHub, where more is %s", (hasMore, nextCursor) => {
  const stripe = { has_more: hasMore, data: [{ id: 7 }] };
  const github = { pageInfo: { hasNextPage: hasMore, endCursor: 7 } };
  expect(run(`return ${findInline("docs/hooks.md", "has_more ?")}`, stripe)).toBe(nextCursor);
  expect(run(`return ${findInline("docs/hooks.md", "hasNextPage ?")}`, github)).toBe(nextCursor);
});
