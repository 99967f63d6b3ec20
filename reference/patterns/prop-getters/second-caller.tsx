import { useState, type ChangeEvent, type ComponentProps, type ReactNode } from "react";

type Props = ComponentProps<"input">;
export type UseChecks = () => { chosen: string[]; getProps: (name: string, own: Props) => Props };

/** A caller that the learner cannot edit. Both checkboxes have an `onClick`, and one an `onChange`. */
export function createSecondCaller(useChecks: UseChecks): () => ReactNode {
  return function Snacks() {
    const { chosen, getProps } = useChecks();
    const [log, setLog] = useState<string[]>([]);
    const [clicks, setClicks] = useState(0);
    const onClick = (): void => setClicks((count) => count + 1);
    function onChange(event?: Partial<ChangeEvent<HTMLInputElement>>): void {
      const input = event?.target;
      const entry = input ? `${input.name} ${input.checked ? "on" : "off"}` : "no event";
      setLog((earlier) => [...earlier, entry]);
    }
    return (
      <>
        <input {...getProps("Cake", { "aria-label": "Cake", name: "cake", onChange, onClick })} />
        <input {...getProps("Pie", { "aria-label": "Pie", onClick })} />
        <p>{`Chosen: ${chosen.length} · Changes logged: ${log.length}`}</p>
        <p>{`Our handler got [${log.join(", ")}]`}</p>
        <p>{`Our onClick ran ${clicks} times`}</p>
      </>
    );
  };
}
