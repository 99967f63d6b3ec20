import { useRef, useState, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { EditButtons, usePeople, type Person } from "./people";

interface EditModal {
  open: (person: Person) => void;
  modal: ReactNode;
}

function useEditModal(first: Person, onSave: (person: Person) => void): EditModal {
  const dialog = useRef<HTMLDialogElement>(null);
  const [person, setPerson] = useState(first);
  const [closings, setClosings] = useState(0);
  function open(next: Person): void {
    // The new form has to be there already, so that `showModal` focuses its field.
    flushSync(() => setPerson(next));
    dialog.current?.showModal();
  }
  const close = (): void => dialog.current?.close();

  // A key on the <dialog> would replace the element that was just opened with a closed one.
  const modal = (
    <dialog
      ref={dialog}
      onClose={() => setClosings((count) => count + 1)}
      aria-label={`Edit ${person.name}`}
      className="m-auto rounded-lg border bg-background p-4 text-foreground"
    >
      <JobForm key={`${closings} ${person.name}`} person={person} onSave={onSave} onClose={close} />
    </dialog>
  );
  return { open, modal };
}

interface JobFormProps {
  person: Person;
  onSave: (person: Person) => void;
  onClose: () => void;
}

function JobForm({ person, onSave, onClose }: JobFormProps): ReactNode {
  const [job, setJob] = useState(person.job);
  function save(): void {
    onSave({ ...person, job });
    onClose();
  }
  return (
    <form action={save}>
      <label>
        {`${person.name}’s job`}
        <input value={job} onChange={(event) => setJob(event.target.value)} />
      </label>
      <button>Save</button>
      <button type="button" onClick={onClose}>
        Cancel
      </button>
    </form>
  );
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
