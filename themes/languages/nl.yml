# Dutch, model-translated from themes/default/words.yml.

skipToContent: Naar de inhoud
navigation: Inhoud
closeNavigation: Inhoudsopgave sluiten
showMore: Meer tonen
breadcrumbs: U bent hier
onThisPage: Op deze pagina
previous: Vorige
next: Volgende
neighbours: Vorige en volgende pagina
edit: Deze pagina bewerken
repository: Broncode
lastUpdated: "Laatst bijgewerkt:"
notFoundTitle: Pagina niet gevonden
notFoundText: Op dit adres staat geen pagina.
goHome: Naar de startpagina
sections: Onderdelen
language: Taal
untranslated: Deze pagina is nog niet vertaald en staat daarom in de oorspronkelijke taal.
outdated: Het origineel van deze pagina is gewijzigd sinds de vertaling.
outdatedLink: Lees het origineel
announcement: Aankondiging
closeAnnouncement: Aankondiging sluiten

scheme: Kleurenschema
schemeSystem: Systeem
schemeLight: Licht
schemeDark: Donker

permalink: Link naar dit gedeelte
footnoteBack: Terug naar de tekst
copy: Kopiëren
copied: Gekopieerd

search: Zoeken
closeSearch: Sluiten
searchHint: Typ een woord, een titel of een identifier.
searchResults: "Resultaten: {count}"
searchTypo: "Resultaten voor een vergelijkbare spelling: {count}"
searchPartial: "Resultaten met een deel van de woorden: {count}"
searchGuessed: "Inclusief resultaten voor: {words}"
searchNothing: Niets gevonden.
searchFailed: De zoekfunctie kon niet worden geladen.

note: Opmerking
tip: Tip
important: Belangrijk
warning: Waarschuwing
caution: Voorzichtig
abstract: Samenvatting
attention: Let op
bug: Bug
danger: Gevaar
details: Details
error: Fout
example: Voorbeeld
failure: Mislukt
hint: Hint
info: Info
question: Vraag
quote: Citaat
success: Gelukt
summary: Samenvatting

annotation: Toelichting
backlinks: Gelinkt vanaf
printLink: Alles op één pagina
printButton: Afdrukken
printOtherPages: Overige pagina's
tags: Tags
version: Versie
versionOlder: Deze pagina hoort bij een oudere versie.
versionUpcoming: Deze pagina hoort bij een toekomstige versie.
versionLacksPage: Deze pagina bestaat niet in versie {version}.
versionToCurrent: Naar de huidige versie

apiTitle: API-referentie
apiModules: Modules
apiPackages: Pakketten
apiTypes: Typen
apiAllTypes: Alle typen
apiMembers: Leden
apiConstants: Constanten
apiFields: Velden
apiConstructors: Constructors
apiMethods: Methoden
apiInherited: Overgeërfd
apiFilter: Filteren op naam
apiSource: Broncode
apiGuides: In de handleidingen
apiDeprecated: Verouderd
apiCopied: Beschrijving overgenomen van
apiTypeParameters: Typeparameters
apiParameters: Parameters
apiReturns: Retourneert
apiThrows: Werpt
apiNote: API-opmerking
apiImplSpec: Implementatievereisten
apiImplNote: Implementatieopmerking
apiSince: Sinds
apiAuthor: Auteur
apiSee: Zie ook
apiOverrides: Overschrijft
apiSupertypes: Supertypen
apiSubtypes: Bekende subtypen
