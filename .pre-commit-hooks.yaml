- id: docloom
  name: docloom
  description: Checks the references, links and workflows in the staged docs.
  entry: docloom check --staged
  language: node
  # Deleting or moving any file can break a page that has not changed.
  always_run: true
  pass_filenames: false
  stages: [pre-commit]
  minimum_pre_commit_version: 3.2.0
