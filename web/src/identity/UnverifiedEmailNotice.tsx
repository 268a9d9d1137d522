import { Alert, Button, Stack, Text } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import type { ReactElement } from "react";

import { api } from "../api/api";
import { unwrap } from "../api/problem";
import { Failure } from "../components/Failure";

export function UnverifiedEmailNotice({ email }: { email: string }): ReactElement {
  const resend = useMutation({ mutationFn: () => unwrap(api.POST("/api/auth/resend-verification")) });
  return (
    <Alert color="yellow" role="status">
      <Stack gap="xs" align="flex-start">
        <Text>
          Please confirm your address. We sent a link to {email}, and you cannot join an association until you open it.
        </Text>
        {resend.isSuccess ? (
          <Text fw={600}>A new link is on its way.</Text>
        ) : (
          <Button variant="default" loading={resend.isPending} onClick={() => resend.mutate()}>
            Send it again
          </Button>
        )}
        <Failure error={resend.error} />
      </Stack>
    </Alert>
  );
}
