import type { ReactNode } from "react";
import { useSelection } from "@/hooks/use-selection";

const DRINKS = ["Coffee", "Tea", "Cocoa"];

export default function Drinks(): ReactNode {
  const { getAllProps, getItemProps } = useSelection(
    DRINKS,
    (drink) => drink,
  );
  return (
    <>
      <label>
        <input {...getAllProps()} />
        All
      </label>
      {DRINKS.map((drink) => (
        <label key={drink}>
          <input {...getItemProps(drink)} />
          {drink}
        </label>
      ))}
    </>
  );
}
