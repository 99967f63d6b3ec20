import { useState, type ReactNode } from "react";
import { EditDialog, EditButtons, usePeople, type Person } from "./people";
import { useOpenings } from "./use-openings";

interface EditModal {
  open: (person: Person) => void;
  modal: ReactNode;
}

function useEditModal(first: Person, onSave: (person: Person) => void): EditModal {
  const [person, setPerson] = useState(first);
  const [isOpen, setIsOpen] = useState(false);
  const formKey = `${useOpenings(isOpen)} ${person.name}`;
  function open(next: Person): void {
    setPerson(next);
    setIsOpen(true);
  }
  const props = { person, isOpen, onSave, onClose: () => setIsOpen(false) };
  const modal = <EditDialog key={formKey} {...props} />;
  return { open, modal };
}

export default function Team(): ReactNode {
  const { people, save } = usePeople();
  const { open, modal } = useEditModal(people[0]!, save);
  return (
    <>
      <EditButtons people={people} onEdit={open} />
      {modal}
    </>
  );
}
