title: Larder
description: A small in-process cache for the JVM.
url: https://example.org/larder/
dialect: larder.ini

nav:
  - index.md
  - install.md
  - quick-start.md
  - guide/
  - Reference:
      - reference/settings.md
      - reference/errors.md
  - faq.md
  - releases.md

redirects:
  download.html: install.md

theme:
  logo: images/logo.svg
  favicon: images/logo.svg
  footer: Larder is an imaginary library. Its manual shows what anymark-site can do.

plugins:
  - variables
  - external-links

extra:
  version: 2.4.0
