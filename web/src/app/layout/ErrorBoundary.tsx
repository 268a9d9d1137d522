import { Button, Text } from "@mantine/core";
import { IconPlugConnectedX } from "@tabler/icons-react";
import { Component, type ReactNode } from "react";

import { Panel } from "../../components/Panel";
import { PublicFrame } from "./PublicFrame";

/** Catches a page that fails to load, as when the connection drops or a new release replaces its file. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { crashed: boolean }> {
  state = { crashed: false };

  static getDerivedStateFromError(): { crashed: boolean } {
    return { crashed: true };
  }

  render(): ReactNode {
    if (!this.state.crashed) {
      return this.props.children;
    }
    return (
      <PublicFrame>
        <Panel title="This page did not load" icon={IconPlugConnectedX} tone="warning">
          <Text>Nothing was lost. Check your connection, then reload.</Text>
          <Button onClick={() => location.reload()}>Reload</Button>
        </Panel>
      </PublicFrame>
    );
  }
}
