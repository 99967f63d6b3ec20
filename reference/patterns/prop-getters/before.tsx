import { useState, type ReactNode } from "react";

const DRINKS = ["Coffee", "Tea", "Cocoa"];

export default function Drinks(): ReactNode {
  // No range, and no "some" on the first box, yet.
  const [chosen, setChosen] = useState<string[]>([]);
  const isAll = chosen.length === DRINKS.length;

  function toggle(drink: string): void {
    const rest = chosen.filter((each) => each !== drink);
    setChosen(chosen.includes(drink) ? rest : [...rest, drink]);
  }

  return (
    <>
      <label>
        <input
          type="checkbox"
          checked={isAll}
          onChange={() => setChosen(isAll ? [] : DRINKS)}
        />
        All
      </label>
      {DRINKS.map((drink) => (
        <label key={drink}>
          <input
            type="checkbox"
            checked={chosen.includes(drink)}
            onChange={() => toggle(drink)}
          />
          {drink}
        </label>
      ))}
    </>
  );
}
