import { StrictMode, useEffect, useState } from "react";
import { createRoot } from "react-dom/client";
import { useFocusElement } from "@/hooks/use-focus-element";
import { useHover } from "@/hooks/use-hover";
import { useImageFile } from "@/hooks/use-image-file";
import { forwardEscapeToPanel, triggerPanelClose } from "@/hooks/use-panel";
import { useRadioButtons } from "@/hooks/use-radio-buttons";
import { Drawer } from "./drawer";
import { EDGES } from "./edges";
import { Fields } from "./fields";
import { renderLatePage } from "./late-page";
import { NEIGHBORS } from "./neighbors";
import { STATE_HOOKS } from "./state-hooks";
import { SURROUNDINGS } from "./surroundings";

function Panels() {
  const [url, setUrl] = useState("/framed");
  useEffect(() => void Object.assign(window, { setUrl }), []);
  return (
    <div style={{ height: 3000, width: 400, margin: "auto" }}>
      <Drawer name="outer">
        <p>Some text to select</p>
        <Drawer name="inner" size="small" />
      </Drawer>
      <Drawer name="lone" hidesOpener />
      <button>After</button>
      <Drawer name="frame" url={url} />
      <iframe title="Sibling" src="/framed" />
    </div>
  );
}

function Framed() {
  useEffect(() => forwardEscapeToPanel(), []);
  return <button onClick={() => triggerPanelClose()}>Done</button>;
}

function Hover() {
  const [ref, isHovered] = useHover();
  const [isShown, setIsShown] = useState(false);
  useEffect(() => void (isHovered && (window.hovers = (window.hovers ?? 0) + 1)), [isHovered]);
  return (
    <>
      <button onClick={() => setIsShown(!isShown)}>Toggle</button>
      {isShown && (
        <p ref={ref}>
          <b>First</b>
          <b>Second</b>
        </p>
      )}
      <output>{String(isHovered)}</output>
    </>
  );
}

function Trap({ name, children }) {
  const [showing, setShowing] = useState(false);
  const { bind } = useFocusElement(showing, { onActivate: () => {} });
  return (
    <>
      <button onClick={() => setShowing(true)}>Show {name}</button>
      {showing && (
        <div {...bind}>
          <button onClick={() => setShowing(false)}>Hide {name}</button>
          {children}
        </div>
      )}
    </>
  );
}

function Radios({ label }) {
  const { RadioButtons, props } = useRadioButtons({
    label,
    options: [0, 1, 2],
    onChange: () => {},
  });
  return <RadioButtons {...props} />;
}

function Form() {
  const [sent, setSent] = useState(0);
  return (
    <form action={async () => setSent(sent + 1)}>
      <Radios label="A" />
      <Radios label="B" />
      <Drawer name="in form" />
      <button>Send</button>
      <output>{sent}</output>
    </form>
  );
}

function Picker() {
  const { ImageFileInput, ImagePreview, error } = useImageFile({
    maxSize: 200,
    onChange: () => {},
  });
  return (
    <>
      <ImageFileInput />
      <ImagePreview />
      <output>{error}</output>
    </>
  );
}

const SCENES = {
  "/panels": <Panels />,
  "/framed": <Framed />,
  "/hover": <Hover />,
  "/traps": (
    <Trap name="outer">
      <Trap name="inner" />
    </Trap>
  ),
  "/form": <Form />,
  "/fields": <Fields />,
  "/picker": <Picker />,
  ...EDGES,
  ...NEIGHBORS,
  ...STATE_HOOKS,
  ...SURROUNDINGS,
};

// The scenes with large libraries load on demand, so that the others do not wait for them.
const LATE_SCENES = {
  "/react-aria": () => import("./react-aria"),
  "/mui": () => import("./mui"),
  "/hook-form": () => import("./hook-form"),
};

if (location.pathname === "/late-page") {
  renderLatePage();
} else {
  const late = await LATE_SCENES[location.pathname]?.();
  createRoot(document.getElementById("root")).render(
    <StrictMode>
      <main>{late ? <late.default /> : SCENES[location.pathname]}</main>
    </StrictMode>,
  );
}
