- id: silocheck
  name: silocheck
  description: Check each silo design that a commit changes.
  entry: silocheck check --any-files --quiet
  language: python
  files: (?i)\.(ya?ml|json|toml)$
  require_serial: true
