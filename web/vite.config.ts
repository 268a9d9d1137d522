/// <reference types="vitest/config" />
import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

const service = "http://localhost:8080";

export default defineConfig({
  plugins: [react()],
  // The server replaces this placeholder in each reply.
  html: { cspNonce: "__CSP_NONCE__" },
  build: { outDir: "bundle/app", emptyOutDir: true, license: { fileName: "licenses.txt" } },
  server: { proxy: { "/api": service, "/oauth": service, "/.well-known": service, "/sandbox": service } },
  test: {
    // A process for each file would take most of the time. Only the API's tests replace globals, and so need one.
    projects: [
      { extends: true, test: { name: "rules", include: ["src/**/*.test.ts"], exclude: ["src/api"], isolate: false } },
      { extends: true, test: { name: "api", include: ["src/api/*.test.ts"] } },
    ],
  },
});
