import { useState } from "react";
import * as Aria from "react-aria-components";
import { ConfirmProvider } from "@/hooks/use-confirm";
import { usePanel } from "@/hooks/use-panel";
import { useSearchInput } from "@/hooks/use-search-input";
import { Inside } from "./neighbors";

function AriaModal({ name, children, ...props }) {
  return (
    <Aria.DialogTrigger {...props}>
      <Aria.Button>{name}</Aria.Button>
      <Aria.ModalOverlay isDismissable className="fixed inset-0 z-50">
        <Aria.Modal className="fixed top-40 left-40 border bg-white p-8">
          <Aria.Dialog aria-label={name}>{children}</Aria.Dialog>
        </Aria.Modal>
      </Aria.ModalOverlay>
    </Aria.DialogTrigger>
  );
}

function AriaInPanel() {
  const { Panel, panelProps, openPanel, closePanel } = usePanel();
  const [isOpen, setIsOpen] = useState(false);
  function closeBoth() {
    setIsOpen(false);
    closePanel();
  }
  return (
    <>
      <button onClick={openPanel}>Open panel</button>
      <Panel {...panelProps} title="panel">
        <Aria.ComboBox aria-label="Fruit">
          <Aria.Input />
          <Aria.Popover className="bg-white">
            <Aria.ListBox>
              <Aria.ListBoxItem>Pear</Aria.ListBoxItem>
            </Aria.ListBox>
          </Aria.Popover>
        </Aria.ComboBox>
        <AriaModal name="Nested" isOpen={isOpen} onOpenChange={setIsOpen}>
          <button onClick={closeBoth}>Close both</button>
        </AriaModal>
      </Panel>
    </>
  );
}

function Search() {
  const [filterText, setFilterText] = useState("");
  const { inputProps } = useSearchInput({ filterText, setFilterText });
  return (
    <Aria.TextField {...inputProps} aria-label="Search" autoFocus>
      <Aria.Input />
    </Aria.TextField>
  );
}

export default function ReactAria() {
  return (
    <ConfirmProvider>
      <div className="h-750">
        <AriaModal name="React Aria">
          <Inside />
        </AriaModal>
        <AriaInPanel />
        <AriaModal name="Find">
          <Search />
        </AriaModal>
      </div>
    </ConfirmProvider>
  );
}
