import { Button } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import type { ReactElement } from "react";

import { api } from "../api/api";
import { unwrap } from "../api/problem";
import { Failure } from "../components/Failure";
import { Notice } from "../components/Notice";

export function UnverifiedEmailNotice({ email }: { email: string }): ReactElement {
  const resend = useMutation({ mutationFn: () => unwrap(api.POST("/api/auth/resend-verification")) });
  const again = (
    <Button variant="default" loading={resend.isPending} onClick={() => resend.mutate()}>
      Send it again
    </Button>
  );
  return (
    <>
      <Notice tone="warning" role="status" actions={again}>
        <strong>Please confirm your address.</strong> We sent {resend.isSuccess ? "a new link" : "a link"} to {email},
        and you cannot join an association until you open it.
      </Notice>
      <Failure error={resend.error} />
    </>
  );
}
