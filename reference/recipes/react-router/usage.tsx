import type { ReactNode } from "react";
import { BrowserRouter } from "react-router";
import { OrdersScreen } from "@/components/recipes/react-router";

export default function App(): ReactNode {
  return (
    <BrowserRouter>
      <OrdersScreen />
    </BrowserRouter>
  );
}
