import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

// Each folder may import those before it, and shared code, which is everything else in src.
const importOrder = ["identity", "billing", "organization", "books", "operations", "app"];

function forbidImports(folders) {
  const pattern = {
    // Ignoring case, as the rule does by default, makes "app" cover App.tsx too.
    regex: `^(\\.\\.?/)+(src/)?(${folders.join("|")})(/|$)`,
    message: `Imports go one way: ${["shared code", ...importOrder].join(" <- ")}.`,
  };
  return { "no-restricted-imports": ["error", { patterns: [pattern] }] };
}

export default defineConfig(
  { ignores: ["bundle", "test-results", "**/*.gen.ts", "**/built", "test/peers/generated"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    // The rules that need types run where the type checker does.
    files: ["src/**/*.{ts,tsx}", "examples/**/*.ts"],
    ignores: ["src/**/*.test.ts"],
    extends: [tseslint.configs.strictTypeChecked, reactHooks.configs.flat.recommended],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    ignores: ["src/main.tsx", "src/App.tsx", "src/app/**"],
    rules: forbidImports(importOrder),
  },
  importOrder.slice(0, -1).map((context, i) => ({
    files: [`src/${context}/**/*.{ts,tsx}`],
    rules: forbidImports(importOrder.slice(i + 1)),
  })),
);
