import type { ReactNode } from "react";

// Every caller tells every cell where it is.
function Cell(props: {
  isHeader?: boolean;
  children: ReactNode;
}): ReactNode {
  const Tag = props.isHeader ? "th" : "td";
  return <Tag>{props.children}</Tag>;
}

export default function Menu(): ReactNode {
  return (
    <table>
      <thead>
        <tr>
          <Cell isHeader>Item</Cell>
        </tr>
      </thead>
      <tbody>
        <tr>
          <Cell>Coffee</Cell>
        </tr>
      </tbody>
    </table>
  );
}
