# German, model-translated from themes/default/words.yml.

skipToContent: Zum Inhalt springen
navigation: Inhalt
closeNavigation: Inhaltsverzeichnis schließen
showMore: Mehr anzeigen
breadcrumbs: Sie sind hier
onThisPage: Auf dieser Seite
previous: Zurück
next: Weiter
neighbours: Vorherige und nächste Seite
edit: Diese Seite bearbeiten
repository: Quellcode
lastUpdated: "Zuletzt aktualisiert:"
notFoundTitle: Seite nicht gefunden
notFoundText: Unter dieser Adresse gibt es keine Seite.
goHome: Zur Startseite
sections: Bereiche
language: Sprache
untranslated: Diese Seite ist noch nicht übersetzt und erscheint daher in der Originalsprache.
outdated: Das Original dieser Seite wurde seit der Übersetzung geändert.
outdatedLink: Original lesen
announcement: Ankündigung
closeAnnouncement: Ankündigung schließen

scheme: Farbschema
schemeSystem: System
schemeLight: Hell
schemeDark: Dunkel

permalink: Link zu diesem Abschnitt
footnoteBack: Zurück zum Text
copy: Kopieren
copied: Kopiert

search: Suchen
closeSearch: Schließen
searchHint: Geben Sie ein Wort, einen Titel oder einen Bezeichner ein.
searchResults: "Treffer: {count}"
searchTypo: "Treffer für eine ähnliche Schreibweise: {count}"
searchPartial: "Treffer mit einigen der Wörter: {count}"
searchGuessed: "Enthält Treffer für: {words}"
searchNothing: Es wurde nichts gefunden.
searchFailed: Die Suche konnte nicht geladen werden.

note: Hinweis
tip: Tipp
important: Wichtig
warning: Warnung
caution: Vorsicht
abstract: Kurzfassung
attention: Achtung
bug: Programmfehler
danger: Gefahr
details: Details
error: Fehler
example: Beispiel
failure: Fehlschlag
hint: Tipp
info: Info
question: Frage
quote: Zitat
success: Erfolg
summary: Zusammenfassung

annotation: Anmerkung
backlinks: Verlinkt von
printLink: Alles auf einer Seite
printButton: Drucken
printOtherPages: Weitere Seiten
tags: Schlagwörter
version: Version
versionOlder: Diese Seite gilt für eine ältere Version.
versionUpcoming: Diese Seite gilt für eine künftige Version.
versionLacksPage: Diese Seite gibt es in Version {version} nicht.
versionToCurrent: Zur aktuellen Version

apiTitle: API-Referenz
apiModules: Module
apiPackages: Pakete
apiTypes: Typen
apiAllTypes: Alle Typen
apiMembers: Mitglieder
apiConstants: Konstanten
apiFields: Felder
apiConstructors: Konstruktoren
apiMethods: Methoden
apiInherited: Geerbt
apiFilter: Nach Namen filtern
apiSource: Quelltext
apiGuides: In den Anleitungen
apiDeprecated: Veraltet
apiCopied: Beschreibung übernommen aus
apiTypeParameters: Typparameter
apiParameters: Parameter
apiReturns: Rückgabe
apiThrows: Löst aus
apiNote: API-Hinweis
apiImplSpec: Anforderungen an die Implementierung
apiImplNote: Hinweis zur Implementierung
apiSince: Seit
apiAuthor: Autor
apiSee: Siehe auch
apiOverrides: Überschreibt
apiSupertypes: Obertypen
apiSubtypes: Bekannte Untertypen
