import type { ReactNode } from "react";
import { AvatarProvider } from "@/components/profile/avatar-provider";
import { Shell } from "@/components/shell/shell";
import { EditUserProvider } from "@/components/user-form/edit-user-provider";
import { PanelSizeProvider } from "@/components/users/panel-size";
import { SearchButton } from "@/reference/search/search-button";
import { XraySwitch } from "@/reference/xray/xray-switch";

export default function AppLayout({ children }: { children: ReactNode }): ReactNode {
  const tools = (
    <>
      <SearchButton />
      <XraySwitch />
    </>
  );
  return (
    <PanelSizeProvider>
      <EditUserProvider>
        <AvatarProvider>
          <Shell tools={tools}>{children}</Shell>
        </AvatarProvider>
      </EditUserProvider>
    </PanelSizeProvider>
  );
}
