export default {
  input: "../../openapi.yaml",
  output: { path: "generated/source", importFileExtension: ".js" },
  logs: { file: false, level: "warn" },
};
