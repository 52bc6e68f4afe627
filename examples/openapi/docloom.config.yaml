input: docs
openapi: [openapi.yaml]
