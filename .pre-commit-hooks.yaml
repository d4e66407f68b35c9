- id: pyapidoc
  name: pyapidoc
  description: Regenerate the API reference in Markdown.
  entry: pyapidoc
  language: node
  # Pages depend on many files, and must also follow a deleted one.
  pass_filenames: false
  always_run: true
