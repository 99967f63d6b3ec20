import { useState, type ReactNode } from "react";
import { Dialog, type DialogProps, type ModalOptions } from "./dialog";

interface ModalResult {
  open: () => void;
  Modal: typeof Dialog;
  props: DialogProps;
}

function useModal({ title, onSubmit }: ModalOptions): ModalResult {
  const [isOpen, setIsOpen] = useState(false);
  const open = (): void => setIsOpen(true);
  const props = { title, onSubmit, isOpen, onClose: () => setIsOpen(false) };
  return { open, Modal: Dialog, props };
}

// The callers

function RenameProject(): ReactNode {
  const [saved, setSaved] = useState("Apollo");
  const [name, setName] = useState(saved);
  const { open, Modal, props } = useModal({
    title: "Rename the project",
    onSubmit: () => setSaved(name),
  });
  function start(): void {
    setName(saved);
    open();
  }
  return (
    <section>
      <button onClick={start}>{`Rename ${saved}`}</button>
      <Modal {...props}>
        <input
          aria-label="Project name"
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
      </Modal>
    </section>
  );
}

function InviteMember(): ReactNode {
  const [saved, setSaved] = useState("");
  const [email, setEmail] = useState(saved);
  const { open, Modal, props } = useModal({
    title: "Invite a member",
    onSubmit: () => setSaved(email),
  });
  function start(): void {
    setEmail(saved);
    open();
  }
  return (
    <section>
      <button onClick={start}>{saved ? `Invited ${saved}` : "Invite a member"}</button>
      <Modal {...props}>
        <input
          aria-label="Email"
          value={email}
          onChange={(event) => setEmail(event.target.value)}
        />
      </Modal>
    </section>
  );
}

export default function Settings(): ReactNode {
  return (
    <>
      <RenameProject />
      <InviteMember />
    </>
  );
}
