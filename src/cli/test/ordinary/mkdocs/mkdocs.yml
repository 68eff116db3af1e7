site_name: Kettle
site_url: https://example.org/kettle/
markdown_extensions: [admonition, attr_list]
nav:
  - index.md
  - Care: guide/care.md
