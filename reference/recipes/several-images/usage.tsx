import type { ReactNode } from "react";
import { ImagesScreen } from "@/components/recipes/several-images";

export default function Page(): ReactNode {
  return <ImagesScreen />;
}
