import { Text } from "@mantine/core";
import { IconPlugConnectedX } from "@tabler/icons-react";
import { useMutation } from "@tanstack/react-query";
import { useEffect, type ReactElement } from "react";
import { Navigate, useLocation } from "react-router";

import { codeOf, isTransient, unwrap } from "../../api/problem";
import { publicApi } from "../../api/publicApi";
import type { Session } from "../../api/types";
import { Failure } from "../../components/Failure";
import { Panel } from "../../components/Panel";
import { TextLink } from "../../components/TextLink";
import { Waiting } from "../../components/Waiting";
import { ReauthDialog } from "../../identity/signin/ReauthDialog";
import { RequiredMfa } from "../../organization/RequiredMfa";
import { canReadRecords } from "../../organization/status";
import { noteInterrupted } from "../../session/interrupted";
import { refresh, withCookieLock } from "../../session/refresh";
import { OrgChoices } from "../layout/OrgChoices";

type Step = { name: "leaving" | "signIn" } | { name: "choose" | "enroll"; session: Session };

/** Asks for the application's code, and otherwise finds out what the person must do first. */
async function attempt(query: string, orgId: string | undefined): Promise<Step> {
  try {
    const body = { query, orgId };
    const { url } = await withCookieLock(() => unwrap(publicApi.POST("/api/auth/authorize", { body })));
    noteInterrupted(undefined);
    location.replace(url);
    return { name: "leaving" };
  } catch (error) {
    const code = codeOf(error);
    if (code === "organization_required" || code === "mfa_required") {
      const session = await refresh();
      if (session) return { name: code === "mfa_required" ? "enroll" : "choose", session };
    } else if (code !== "unauthenticated" && code !== "reauth_required") {
      throw error;
    }
    noteInterrupted(query);
    return { name: "signIn" };
  }
}

/** Where an application sends someone to sign in. It shows nothing to a person who can go straight through. */
export default function AuthorizePage(): ReactElement {
  const { pathname, search } = useLocation();
  const authorize = useMutation({ mutationFn: (orgId: string | undefined) => attempt(search, orgId) });
  const { mutate, data: step, error, variables: chosenId } = authorize;
  useEffect(() => mutate(undefined), [mutate]);
  const again = (): void => mutate(chosenId);

  if (error) {
    return <Refused error={error} retry={again} />;
  }
  switch (step?.name) {
    case "signIn":
      return <Navigate to="/login" replace state={{ next: pathname + search }} />;
    case "choose":
      return (
        <Panel title="Choose an association">
          <Text c="dimmed">
            Signed in as {step.session.user.email}.{" "}
            <TextLink to="/login" state={{ next: pathname + search }}>
              Use another account
            </TextLink>
          </Text>
          <OrgChoices organizations={step.session.organizations.filter(canReadRecords)} choose={mutate} />
        </Panel>
      );
    case "enroll": {
      const wantedId = chosenId ?? new URLSearchParams(search).get("organization");
      const { email } = step.session.user;
      const due = step.session.organizations.filter(({ mfaDue }) => mfaDue);
      return (
        <>
          <RequiredMfa email={email} askedBy={(due.find(({ id }) => id === wantedId) ?? due[0])?.name} done={again} />
          <ReauthDialog email={email} />
        </>
      );
    }
    default:
      return <Waiting />;
  }
}

function Refused({ error, retry }: { error: Error; retry: () => void }): ReactElement {
  return (
    <Panel title="We could not sign you in there" icon={IconPlugConnectedX} tone="warning">
      {isTransient(error) ? (
        <Failure error={error} retry={retry} />
      ) : (
        <>
          <Text>
            The link that brought you here is not one that we know, so we have shared nothing.{" "}
            <TextLink to="/dashboard">Go to the dashboard</TextLink>, and try again from there.
          </Text>
          <Text c="dimmed">If it keeps happening, tell us that the application’s request was refused.</Text>
        </>
      )}
    </Panel>
  );
}
