import type { AccountType, Fund } from "../api/types";

export const accountTypeNames: Record<AccountType, string> = {
  asset: "Assets",
  liability: "Liabilities",
  equity: "Equity",
  income: "Income",
  expense: "Expenses",
};

export const accountTypeDescriptions: Record<AccountType, string> = {
  asset: "Asset: what you own or are owed",
  liability: "Liability: what you owe",
  equity: "Equity: a fund's balance",
  income: "Income: money coming in",
  expense: "Expense: money going out",
};

export const fundNames: Record<Fund, string> = { operating: "Operating", reserve: "Reserve" };
