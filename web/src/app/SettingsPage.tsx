import { Alert } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { useSearchParams } from "react-router";

import { useFirstLoad } from "../api/useFirstLoad";
import { Failure } from "../components/Failure";
import { Heading } from "../components/Heading";
import { Section } from "../components/Section";
import { Waiting } from "../components/Waiting";
import { ssoProblem } from "../identity/labels";
import { devicesQuery, methodsQuery, passkeysQuery, providersQuery } from "../identity/queries";
import { DeleteSection } from "../identity/settings/DeleteSection";
import { DevicesSection } from "../identity/settings/DevicesSection";
import { PasskeysSection } from "../identity/settings/PasskeysSection";
import { PasswordSection } from "../identity/settings/PasswordSection";
import { ProfileSection } from "../identity/settings/ProfileSection";
import { ProvidersSection } from "../identity/settings/ProvidersSection";
import { TwoStepSection } from "../identity/settings/TwoStepSection";
import { useProfile } from "../identity/useProfile";
import { LeaveRow } from "../organization/members/LeaveSection";

export default function SettingsPage(): ReactElement {
  const ways = useQuery(methodsQuery);
  const { data: methods, error, refetch } = ways;
  const waiting = useFirstLoad(ways, useQuery(passkeysQuery), useQuery(providersQuery), useQuery(devicesQuery));
  // Their own pages, where a member usually leaves, are out of reach.
  const closed = useProfile().organizations.filter(({ mfaDue, status }) => mfaDue === true || status === "archived");
  const [params] = useSearchParams();
  const providerError = params.get("error");

  return (
    <>
      <Heading>Your settings</Heading>
      {providerError && <Alert color="yellow">{ssoProblem(providerError)}</Alert>}
      {methods?.identities.some(({ provider }) => provider === params.get("linked")) && (
        <Alert>That account is linked. You can sign in with it from now on.</Alert>
      )}
      {waiting && <Waiting />}
      <Failure error={error} retry={refetch} />
      {!waiting && methods && (
        <>
          <ProfileSection />
          <PasswordSection methods={methods} />
          <TwoStepSection methods={methods} />
          <PasskeysSection methods={methods} />
          <ProvidersSection methods={methods} />
          <DevicesSection />
          {closed.map(({ id, name }) => (
            <Section key={id} title={`Leave ${name}`}>
              <LeaveRow orgId={id} />
            </Section>
          ))}
          <DeleteSection />
        </>
      )}
    </>
  );
}
