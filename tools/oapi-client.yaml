package: client
output: client/client.gen.go
generate: { models: true, client: true }
output-options: { name-normalizer: ToCamelCaseWithInitialisms }
# Prefixed always, so that a new enum never renames a released constant.
compatibility: { always-prefix-enum-values: true }
