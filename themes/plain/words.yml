skipToContent: Skip to content
navigation: Contents
breadcrumbs: You are here
onThisPage: On this page
previous: Previous
next: Next
neighbours: Previous and next page
edit: Edit this page
repository: Source
lastUpdated: Last updated
notFoundTitle: Page not found
notFoundText: There is no page at this address.
goHome: Go to the home page
note: Note
tip: Tip
important: Important
warning: Warning
caution: Caution
