title: Larder
description: A small in-process cache for the JVM.
url: https://example.org/larder/
dialect: larder.ini

reference: true
examples:
  sources: [src/main/java]
  imports: [org.example.larder.*]

nav:
  - index.md
  - Getting started:
      - install.md
      - quick-start.md
      - faq.md
  - guide/
  - Reference:
      - reference/settings.md
      - reference/errors.md
      - tags.md
  - API: api/index.html
  - releases.md

redirects:
  download.html: install.md

theme:
  logo: images/logo.svg
  favicon: images/logo.svg
  announce: Larder **2.4** spreads refreshes over time. [See what is new](releases.md)
  tabs: true
  links:
    - {title: Forum, url: "https://example.org/larder/forum", icon: material/forum-outline}
    - {title: Tickets, url: "https://example.org/larder/tickets", icon: material/bug-outline}
  footer: Larder is an imaginary library. Its manual shows what anymark-site can do.

plugins:
  - variables
  - external-links
  - tags

extra:
  version: 2.4.0
