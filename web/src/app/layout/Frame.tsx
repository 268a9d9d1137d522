import { Anchor, Container, Group } from "@mantine/core";
import { Suspense, type ReactElement, type ReactNode } from "react";
import { Link } from "react-router";

import { Waiting } from "../../components/Waiting";
import { Footer } from "./Footer";
import { useRestoreButtonFocus } from "./useRestoreButtonFocus";

type Props = {
  corner?: ReactNode;
  tabs?: ReactNode;
  children: ReactNode;
};

/** The header, the column and the footer that every page shares. */
export function Frame({ corner, tabs, children }: Props): ReactElement {
  useRestoreButtonFocus();
  return (
    <>
      <header className="site-header">
        <Container>
          <Group justify="space-between" h={64} wrap="nowrap">
            <Anchor component={Link} to="/" underline="never" fw={700} fz="xl" c="bright">
              <Group gap="xs" wrap="nowrap">
                <img src="/favicon.svg" alt="" width={30} height={30} />
                LedgerIQ
              </Group>
            </Anchor>
            {corner}
          </Group>
          {tabs}
        </Container>
      </header>
      <Container component="main" py="xl">
        <Suspense fallback={<Waiting />}>{children}</Suspense>
      </Container>
      <Footer />
    </>
  );
}
