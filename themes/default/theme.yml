description: Sidebar, search, light and dark schemes, highlighted code, tabs, diagrams and math.
plugins: [navigation, libraries, search]
bundles:
  theme-base.css: [css/variables.css, css/base.css]
  theme.css:
    - css/icons.css
    - css/header.css
    - css/layout.css
    - css/navigation.css
    - css/prose.css
    - css/notes.css
    - css/code.css
    - css/extras.css
    - css/search.css
    - css/print.css
  theme.js:
    - js/start.js
    - js/scheme.js
    - js/drawer.js
    - js/sidebar.js
    - js/tabs.js
    - js/content.js
    - js/toc.js
    - js/place.js
    - js/code.js
    - js/libraries.js
    - js/search.js
    - js/found.js
    - js/hits.js
    - js/direction.js
  theme-frame.css: [optional/announcement.css, optional/sections.css, optional/entry-icons.css]
  theme-page.css: [optional/hide.css, optional/hero.css, optional/components.css, optional/tags.css]
  theme-announcement.js: [optional/announcement.js]
  theme-tabs.js: [optional/sections.js]
  theme-first-paint.js: [optional/first-paint.js]
optional: [theme-frame.css, theme-page.css, theme-announcement.js, theme-tabs.js, theme-first-paint.js]
