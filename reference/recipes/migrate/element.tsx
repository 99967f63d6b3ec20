import { useState, type ReactNode } from "react";
import { Dialog, type ModalOptions } from "./dialog";

interface ModalResult {
  open: () => void;
  modal: ReactNode;
}

function useModal(options: ModalOptions & { children: ReactNode }): ModalResult {
  const [isOpen, setIsOpen] = useState(false);
  const open = (): void => setIsOpen(true);
  const modal = <Dialog {...options} isOpen={isOpen} onClose={() => setIsOpen(false)} />;
  return { open, modal };
}

// The callers

function RenameProject(): ReactNode {
  const [saved, setSaved] = useState("Apollo");
  const [name, setName] = useState(saved);
  const { open, modal } = useModal({
    title: "Rename the project",
    onSubmit: () => setSaved(name),
    children: (
      <input
        aria-label="Project name"
        value={name}
        onChange={(event) => setName(event.target.value)}
      />
    ),
  });
  function start(): void {
    setName(saved);
    open();
  }
  return (
    <section>
      <button onClick={start}>{`Rename ${saved}`}</button>
      {modal}
    </section>
  );
}

function InviteMember(): ReactNode {
  const [saved, setSaved] = useState("");
  const [email, setEmail] = useState(saved);
  const { open, modal } = useModal({
    title: "Invite a member",
    onSubmit: () => setSaved(email),
    children: (
      <input aria-label="Email" value={email} onChange={(event) => setEmail(event.target.value)} />
    ),
  });
  function start(): void {
    setEmail(saved);
    open();
  }
  return (
    <section>
      <button onClick={start}>{saved ? `Invited ${saved}` : "Invite a member"}</button>
      {modal}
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
