skipToContent: Skip to content
navigation: Contents
closeNavigation: Close the contents
showMore: Show more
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
sections: Sections
language: Language
untranslated: This page is not translated yet, so it appears in the original language.
outdated: The original of this page has changed since it was translated.
outdatedLink: Read the original
announcement: Announcement
closeAnnouncement: Close the announcement

scheme: Colour scheme
schemeSystem: System
schemeLight: Light
schemeDark: Dark

permalink: Link to this section
footnoteBack: Back to the text
copy: Copy
copied: Copied

search: Search
closeSearch: Close
searchHint: Type a word, a title or an identifier.
searchResults: "Results: {count}"
searchTypo: "Results for a similar spelling: {count}"
searchPartial: "Results with some of the words: {count}"
searchGuessed: "Includes results for: {words}"
searchNothing: Nothing was found.
searchFailed: Search could not be loaded.

# The title of a note that has none of its own, by its kind.
note: Note
tip: Tip
important: Important
warning: Warning
caution: Caution
abstract: Abstract
attention: Attention
bug: Bug
danger: Danger
details: Details
error: Error
example: Example
failure: Failure
hint: Hint
info: Info
question: Question
quote: Quote
success: Success
summary: Summary

# The labels of plugins.
annotation: Annotation
backlinks: Linked from
printLink: All on one page
printButton: Print
printOtherPages: Other pages
tags: Tags
version: Version
versionOlder: This page is for an older version.
versionUpcoming: This page is for an upcoming version.
versionLacksPage: This page is not in version {version}.
versionToCurrent: Go to the current version

# The API reference.
apiTitle: API reference
apiModules: Modules
apiPackages: Packages
apiTypes: Types
apiAllTypes: All types
apiMembers: Members
apiConstants: Constants
apiFields: Fields
apiConstructors: Constructors
apiMethods: Methods
apiInherited: Inherited
apiFilter: Filter by name
apiSource: Source
apiGuides: In the guides
apiDeprecated: Deprecated
apiCopied: Description copied from
apiTypeParameters: Type parameters
apiParameters: Parameters
apiReturns: Returns
apiThrows: Throws
apiNote: API note
apiImplSpec: Implementation requirements
apiImplNote: Implementation note
apiSince: Since
apiAuthor: Author
apiSee: See also
apiOverrides: Overrides
apiSupertypes: Supertypes
apiSubtypes: Known subtypes
