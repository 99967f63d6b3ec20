// Programs that an earlier release ran, and edge cases that need a real browser.
import { useEffect, useLayoutEffect, useRef, useState } from "react";
import { createPortal } from "react-dom";
import { ConfirmProvider, useConfirm } from "@/hooks/use-confirm";
import { useFocusElement } from "@/hooks/use-focus-element";
import { useImageFile } from "@/hooks/use-image-file";
import { usePanel } from "@/hooks/use-panel";
import { useRadioButtons } from "@/hooks/use-radio-buttons";
import { ConfirmStateProvider } from "@/hooks/use-confirm-state";
import { ConfirmDialog } from "@/reference/recipes/shadcn-dialogs/confirm-dialog";
import { Drawer } from "./drawer";

function Counter({ name }) {
  const [count, setCount] = useState(0);
  return <button onClick={() => setCount(count + 1)}>{`${name} ${count}`}</button>;
}

/** A native dialog or popover in the body. It is mounted with the panel, or only when it opens. */
function Native({ name, isEager }) {
  const [isOpen, setIsOpen] = useState(false);
  const ref = useRef(null);
  const isDialog = name.includes("dialog");
  useEffect(() => {
    if (isOpen) ref.current[isDialog ? "showModal" : "showPopover"]();
  }, [isOpen, isDialog]);
  const Tag = isDialog ? "dialog" : "div";
  const overlay = (
    <Tag ref={ref} popover={isDialog ? undefined : "manual"} className="m-auto p-4">
      <Counter name={name} />
    </Tag>
  );
  return (
    <>
      <button onClick={() => setIsOpen(true)}>Show {name}</button>
      {(isOpen || isEager) && createPortal(overlay, document.body)}
    </>
  );
}

function Stepper() {
  const { Panel, panelProps, openWith, data } = usePanel();
  return (
    <>
      <button onClick={() => openWith(1)}>Open stepper</button>
      <Panel {...panelProps} title="stepper">
        <button onClick={() => openWith(data + 1)}>Step</button>
        <output>{data}</output>
      </Panel>
    </>
  );
}

function OnEnter() {
  const confirm = useConfirm();
  const { Panel, panelProps, openWith } = usePanel();
  const description = Array.from({ length: 60 }, (_, line) => <p key={line}>Line {line + 1}</p>);
  const onEnter = (open) => (event) => event.key === "Enter" && open();
  return (
    <>
      <input aria-label="Row" onKeyDown={onEnter(() => openWith(1))} />
      <input aria-label="Ask" onKeyDown={onEnter(() => confirm({ title: "Sure?", description }))} />
      <Panel {...panelProps} title="row" />
    </>
  );
}

function Choices() {
  const remote = useRadioButtons({ options: ["near", "far"] });
  const slow = useRadioButtons({ options: ["default", "chosen"] });
  const inner = useRadioButtons({ options: ["in", "out"] });
  const { ImageFileInput, file } = useImageFile();
  const [saves, setSaves] = useState(0);
  const refuse = ({ target }) => target.files[0].name === "no.png" && (target.value = "");
  return (
    <>
      <form id="remote">
        <button formAction={async () => setSaves(saves + 1)}>Save {saves}</button>
      </form>
      <form id="slow" action={() => new Promise((resolve) => (window.finishAction = resolve))}>
        <button>Send slowly</button>
      </form>
      <slow.RadioButtons {...slow.props} form="slow" />
      <form>
        <button type="reset">Clear another form</button>
      </form>
      <remote.RadioButtons {...remote.props} form="remote" />
      <form>
        <Drawer name="fields">
          <inner.RadioButtons {...inner.props} />
          <button type="reset">Reset</button>
        </Drawer>
      </form>
      <ImageFileInput onChange={refuse} />
      <output>{file?.name ?? "none"}</output>
    </>
  );
}

function FramedTrap() {
  const { bind } = useFocusElement(true, { escapeDeactivates: true });
  return (
    <>
      <div {...bind}>
        <button>First</button>
        <button>Second</button>
        <iframe title="Framed" srcDoc="<button>Inside</button>" />
      </div>
      <button>After</button>
    </>
  );
}

function Ask({ description }) {
  const confirm = useConfirm();
  return <button onClick={() => confirm({ title: "Sure?", description })}>Ask</button>;
}

function Shrinking() {
  const [size, setSize] = useState("large");
  return (
    <Drawer name="shrinking" size={size}>
      <button onClick={() => setSize("small")}>Narrow</button>
    </Drawer>
  );
}

const lines = (count) => Array.from({ length: count }, (_, line) => `Line ${line + 1}`);

function ScrolledToLine() {
  const ref = useRef(null);
  useLayoutEffect(() => void ref.current.scrollIntoView({ block: "nearest" }), []);
  return lines(80).map((line) => (
    <p key={line} ref={line === "Line 70" ? ref : null}>
      {line}
    </p>
  ));
}

export const EDGES = {
  "/scrolled-question": (
    <ConfirmProvider>
      <Ask description={<ScrolledToLine />} />
    </ConfirmProvider>
  ),
  "/native-overlays": (
    <Drawer name="panel">
      <Native name="dialog" />
      <Native name="popover" />
      <Native name="eager dialog" isEager />
    </Drawer>
  ),
  "/toasters": (
    <>
      <Drawer name="panel" />
      <div role="region" aria-label="Toasts" className="fixed bottom-4 left-4 z-100">
        <Counter name="Undo" />
      </div>
      <div role="region" aria-label="Cookies" className="fixed right-0 bottom-0 z-50" />
      <div role="alert" className="fixed right-0 bottom-10 z-50" />
      <div role="log" aria-live="polite" className="fixed right-0 bottom-20 z-50" />
      <p aria-live="assertive" className="pointer-events-none fixed inset-0 z-10">
        Click-through
      </p>
      <p aria-live="polite" className="fixed top-20">
        Unplaced
      </p>
      <p aria-live="polite" className="fixed top-40 z-10">
        Below
      </p>
    </>
  ),
  "/stepper": <Stepper />,
  "/on-enter": (
    <ConfirmProvider>
      <OnEnter />
    </ConfirmProvider>
  ),
  "/choices": <Choices />,
  "/shrinking": <Shrinking />,
  "/long": (
    <>
      <p>The page</p>
      <Drawer name="long">
        {lines(120).map((line) => (
          <p key={line}>{line}</p>
        ))}
      </Drawer>
    </>
  ),
  "/list-in-question": (
    <ConfirmProvider>
      <Ask
        description={
          <div className="relative">
            Reason
            <div className="absolute top-full z-10 bg-white pt-4">
              <Counter name="Spam" />
            </div>
          </div>
        }
      />
    </ConfirmProvider>
  ),
  "/long-shadcn": (
    <ConfirmStateProvider>
      <Ask description={lines(60).join("\n")} />
      <ConfirmDialog />
    </ConfirmStateProvider>
  ),
  "/framed-trap": <FramedTrap />,
};
