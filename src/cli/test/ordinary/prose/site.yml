title: Kettle
url: https://example.org/kettle/
extra:
  name: Kettle
  version: 1.10
redirects:
  old.md: selectors.md
