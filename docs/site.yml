title: anymark-site
description: A static documentation site generator in one jar.

theme:
  tabs: true

reference:
  sources:
    - ../src/epa/main/java
    - ../src/engine/main/java
    - ../src/plugin-api/main/java
    - ../src/site/main/java
    - ../src/preview/main/java
  exclude: [org.anymark.engine.internal, org.anymark.site.internal, org.anymark.preview.internal]

# The manual shows placeholders as they are typed.
plugins:
  - variables: false

examples:
  anymark: true

nav:
  - index.md
  - First steps:
      - getting-started.md
      - maven.md
      - gradle.md
  - Switching:
      - switching/index.md
      - switching/from-mkdocs.md
      - switching/from-mdbook.md
      - switching/from-docusaurus.md
      - switching/from-wiki.md
      - switching/from-maven-site.md
      - switching/from-anymark.md
      - switching/real-projects.md
  - Writing:
      - writing/files.md
      - writing/syntax.md
      - writing/icons.md
      - writing/annotations.md
      - writing/navigation.md
      - writing/links.md
      - writing/reference.md
      - writing/api.md
      - writing/diagnostics.md
      - writing/includes.md
      - writing/examples.md
      - writing/preview.md
  - Publishing:
      - publishing/index.md
      - publishing/addresses.md
      - publishing/versions.md
      - publishing/translations.md
      - publishing/printing.md
  - Customising:
      - customising/recipes.md
      - customising/appearance.md
      - customising/search.md
      - customising/themes.md
      - customising/templates.md
      - customising/components.md
      - customising/data.md
      - customising/macros.md
      - customising/shipped-plugins.md
  - Extending:
      - extending/plugins.md
      - extending/patterns.md
      - extending/importers.md
      - extending/library.md
  - Reference:
      - reference/commands.md
      - reference/settings.md
      - reference/theme-reference.md
      - reference/events.md
      - reference/safe-mode.md
      - reference/limits.md
      - reference/performance.md
  - API: api/index.html
  - Contributing:
      - contributing/architecture.md
      - contributing/building.md

redirects:
  migrating.md: switching/index.md
  from-mkdocs.md: switching/from-mkdocs.md
  from-mdbook.md: switching/from-mdbook.md
  from-docusaurus.md: switching/from-docusaurus.md
  from-wiki.md: switching/from-wiki.md
  from-maven-site.md: switching/from-maven-site.md
  from-anymark.md: switching/from-anymark.md
  real-projects.md: switching/real-projects.md
  files.md: writing/files.md
  syntax.md: writing/syntax.md
  icons.md: writing/icons.md
  annotations.md: writing/annotations.md
  navigation.md: writing/navigation.md
  links.md: writing/links.md
  api.md: writing/api.md
  diagnostics.md: writing/diagnostics.md
  includes.md: writing/includes.md
  examples.md: writing/examples.md
  preview.md: writing/preview.md
  publishing.md: publishing/index.md
  addresses.md: publishing/addresses.md
  versions.md: publishing/versions.md
  translations.md: publishing/translations.md
  printing.md: publishing/printing.md
  recipes.md: customising/recipes.md
  appearance.md: customising/appearance.md
  search.md: customising/search.md
  themes.md: customising/themes.md
  templates.md: customising/templates.md
  components.md: customising/components.md
  data.md: customising/data.md
  macros.md: customising/macros.md
  shipped-plugins.md: customising/shipped-plugins.md
  plugins.md: extending/plugins.md
  patterns.md: extending/patterns.md
  importers.md: extending/importers.md
  library.md: extending/library.md
  commands.md: reference/commands.md
  settings.md: reference/settings.md
  theme-reference.md: reference/theme-reference.md
  events.md: reference/events.md
  safe-mode.md: reference/safe-mode.md
  limits.md: reference/limits.md
  performance.md: reference/performance.md
  architecture.md: contributing/architecture.md
  building.md: contributing/building.md

  reference/performance.md#growth: reference/performance.md#builds
  switching/index.md#mkdocs: switching/from-mkdocs.md
  switching/index.md#settings: switching/from-mkdocs.md#settings
  switching/index.md#markup: switching/from-mkdocs.md#markup
  switching/index.md#snippets: switching/from-mkdocs.md#snippets
  switching/index.md#what-does-not-carry-over: switching/from-mkdocs.md#what-does-not-carry-over
  switching/index.md#mdbook: switching/from-mdbook.md
  switching/index.md#directives: switching/from-mdbook.md#directives
  switching/index.md#what-does-not-carry-over-1: switching/from-mdbook.md#what-does-not-carry-over
  writing/syntax.md#a-table-of-contents: writing/navigation.md#table-of-contents
  writing/syntax.md#icons: writing/icons.md
  writing/syntax.md#annotations: writing/annotations.md
  writing/includes.md#problems: writing/diagnostics.md#codes
  publishing/index.md#with-javadoc: writing/api.md
  customising/appearance.md#use-tabs-notes-buttons-and-cards: writing/syntax.md#tabs
  customising/appearance.md#the-page-for-a-wrong-address: writing/links.md#the-404-page-and-the-sitemap
