import { Button } from "@mantine/core";
import { IconBrandGoogleFilled, IconBrandWindowsFilled } from "@tabler/icons-react";
import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";

import { afterSignIn } from "../../session/storage";
import { providersQuery } from "../queries";

/** The return path is stored in this tab and not sent to the server, which rules out an open redirect. */
export function ProviderButtons({ next }: { next: string }): ReactElement {
  const { data: providers = [] } = useQuery(providersQuery);
  return (
    <>
      {providers.map(({ id, name }) => (
        <Button
          key={id}
          variant="default"
          leftSection={id === "google" ? <IconBrandGoogleFilled /> : <IconBrandWindowsFilled />}
          component="a"
          href={`/api/auth/sso/start/${id}`}
          onClick={() => afterSignIn.set(next)}
        >
          Continue with {name}
        </Button>
      ))}
    </>
  );
}
