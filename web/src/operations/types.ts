import type { components } from "../api/schema.gen";

type Schemas = components["schemas"];

export type Alert = Schemas["OperatorAlert"];
export type Association = Schemas["OperatorOrganizationDetails"];
export type FailedJob = Schemas["FailedJob"];
export type ListedAssociation = Schemas["OperatorOrganization"];
export type ListedPerson = Schemas["OperatorUser"];
export type Mail = Schemas["OperatorMail"];
export type Month = Schemas["OperatorMonth"];
export type Overview = Schemas["OperatorOverview"];
export type Person = Schemas["OperatorUserDetails"];
export type WaitingPurchase = Schemas["WaitingPurchase"];

export type Page<T> = { items: T[]; nextCursor?: string; total?: number };
