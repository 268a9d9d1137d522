import type { components } from "./schema.gen";

type Schemas = components["schemas"];

export type CheckoutStatus = Schemas["CheckoutStatus"];
export type Device = Schemas["Device"];
export type MfaSetup = Schemas["MfaSetup"];
export type OnboardingStep = Schemas["OnboardingStep"];
export type Organization = Schemas["Organization"];
export type OrgStatus = Schemas["OrgStatus"];
export type Passkey = Schemas["Passkey"];
export type Plan = Schemas["Plan"];
export type PlanId = Schemas["PlanId"];
export type Problem = Schemas["Problem"];
export type Profile = Schemas["Profile"];
export type Role = Schemas["Role"];
export type Session = Schemas["Session"];
export type SignInMethods = Schemas["SignInMethods"];
export type SignInResult = Schemas["SignInResult"];
export type SsoProvider = Schemas["SsoProvider"];
export type Subscription = Schemas["Subscription"];
