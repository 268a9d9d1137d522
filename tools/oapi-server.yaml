package: oapi
output: adapters/httpapi/oapi/server.gen.go
generate: { models: true, gin-server: true, strict-server: true }
output-options: { name-normalizer: ToCamelCaseWithInitialisms }
compatibility: { always-prefix-enum-values: true }
