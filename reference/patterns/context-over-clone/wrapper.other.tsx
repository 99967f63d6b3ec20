// Another fix, for the suites: the check must pass any that works.

import { createContext, useContext, useState, type ReactNode } from "react";

const Place = createContext("body");

export function Header({ children }: { children: ReactNode }): ReactNode {
  return (
    <Place.Provider value="header">
      <tr>{children}</tr>
    </Place.Provider>
  );
}

export function Cell({ label }: { label: string }): ReactNode {
  const Tag = useContext(Place) === "header" ? "th" : "td";
  return <Tag className="border px-3 py-1.5">{`${label} is a <${Tag}>`}</Tag>;
}

export const PriceCell = (): ReactNode => <Cell label="Price" />;

export default function Menu(): ReactNode {
  const [isWrapped, setIsWrapped] = useState(false);
  return (
    <>
      <label className="flex min-h-6 items-center gap-2">
        <input type="checkbox" checked={isWrapped} onChange={() => setIsWrapped(!isWrapped)} />
        Wrap the price cell
      </label>
      <table>
        <thead>
          <Header>
            <Cell label="Item" />
            {isWrapped ? <PriceCell /> : <Cell label="Price" />}
          </Header>
        </thead>
        <tbody>
          <tr>
            <Cell label="Tea" />
            <Cell label="$3" />
          </tr>
        </tbody>
      </table>
    </>
  );
}
