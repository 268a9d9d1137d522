import { Button } from "@mantine/core";
import { IconLink } from "@tabler/icons-react";
import { useMutation, useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";

import { api } from "../../api/api";
import { unwrap } from "../../api/problem";
import type { SignInMethods, SsoProvider } from "../../api/types";
import { useRefetchingMutation } from "../../api/useRefetchingMutation";
import { Failure } from "../../components/Failure";
import { Row, Section } from "../../components/Section";
import { providersQuery } from "../queries";
import { SignOutOthersAfterChange } from "./SignOutOthers";

export function ProvidersSection({ methods }: { methods: SignInMethods }): ReactElement | null {
  const { data: providers = [] } = useQuery(providersQuery);
  const link = useMutation({
    mutationFn: (provider: SsoProvider) =>
      unwrap(api.POST("/api/auth/sso/link/{provider}", { params: { path: { provider } } })),
    onSuccess: ({ url }) => location.assign(url),
  });
  const unlink = useRefetchingMutation((provider: SsoProvider) =>
    unwrap(api.DELETE("/api/auth/sso/unlink/{provider}", { params: { path: { provider } } })),
  );

  if (providers.length === 0) {
    return null;
  }
  return (
    <Section title="Linked accounts" icon={IconLink}>
      {providers.map(({ id, name }) => {
        const identity = methods.identities.find((linked) => linked.provider === id);
        return (
          <Row key={id} name={name} detail={identity ? identity.email || "Linked" : "Not linked"}>
            <Button variant="default" onClick={() => (identity ? unlink : link).mutate(id)}>
              {identity ? "Unlink" : "Link"} {name}
            </Button>
          </Row>
        );
      })}
      <Failure error={link.error ?? unlink.error} />
      <SignOutOthersAfterChange watched={methods.identities.length} />
    </Section>
  );
}
