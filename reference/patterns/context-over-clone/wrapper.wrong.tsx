// WRONG: this file shows a bug. Do not copy it.

import { Children, cloneElement, useState, type ReactElement, type ReactNode } from "react";

export function Header({
  children,
}: {
  children: ReactElement<{ isHeader: boolean }>[];
}): ReactNode {
  const cells = Children.map(children, (child) => cloneElement(child, { isHeader: true }));
  return <tr>{cells}</tr>;
}

export function Cell({ label, isHeader }: { label: string; isHeader?: boolean }): ReactNode {
  const Tag = isHeader ? "th" : "td";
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
