import { Anchor, Container, Group, Text } from "@mantine/core";
import { queryOptions, useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";

import { unwrap } from "../../api/problem";
import { publicApi } from "../../api/publicApi";

const contactQuery = queryOptions({
  queryKey: ["contact"],
  queryFn: () => unwrap(publicApi.GET("/api/contact")),
  staleTime: Infinity,
});

export function Footer(): ReactElement {
  const contact = useQuery(contactQuery).data;
  return (
    <footer className="site-footer">
      <Container py="lg">
        <Group gap="xs" justify="space-between">
          <Text c="dimmed">LedgerIQ, accounting for homeowners' associations</Text>
          {contact && (
            <Group>
              <Text c="dimmed">
                Support: <Anchor href={`mailto:${contact.supportEmail}`}>{contact.supportEmail}</Anchor>
              </Text>
              {contact.termsUrl && <Anchor href={contact.termsUrl}>Terms</Anchor>}
              {contact.privacyUrl && <Anchor href={contact.privacyUrl}>Privacy</Anchor>}
            </Group>
          )}
        </Group>
      </Container>
    </footer>
  );
}
