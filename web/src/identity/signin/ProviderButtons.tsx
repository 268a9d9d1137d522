import { Button } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";

import { afterSignIn } from "../../session/storage";
import { providerNames } from "../labels";
import { providersQuery } from "../queries";

/** The way back is kept in this tab, so the server never takes a return address from anyone. */
export function ProviderButtons({ next }: { next: string }): ReactElement {
  const { data: providers = [] } = useQuery(providersQuery);
  return (
    <>
      {providers.map((provider) => (
        <Button
          key={provider}
          variant="default"
          component="a"
          href={`/api/auth/${provider}`}
          onClick={() => afterSignIn.set(next)}
        >
          Continue with {providerNames[provider]}
        </Button>
      ))}
    </>
  );
}
