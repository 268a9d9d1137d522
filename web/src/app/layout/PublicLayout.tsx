import type { ReactElement } from "react";
import { Outlet, useMatch } from "react-router";

import { TextLink } from "../../components/TextLink";
import { wasSignedIn } from "../../session/storage";
import { Frame } from "./Frame";

function Corner(): ReactElement {
  if (useMatch("/login")) {
    return <TextLink to="/pricing">See plans</TextLink>;
  }
  return wasSignedIn() ? <TextLink to="/dashboard">Dashboard</TextLink> : <TextLink to="/login">Sign in</TextLink>;
}

export function PublicLayout(): ReactElement {
  return (
    <Frame corner={<Corner />}>
      <Outlet />
    </Frame>
  );
}
