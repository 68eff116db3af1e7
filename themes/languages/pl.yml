# Polish, model-translated from themes/default/words.yml.

skipToContent: Przejdź do treści
navigation: Spis treści
closeNavigation: Zamknij spis treści
showMore: Pokaż więcej
breadcrumbs: Jesteś tutaj
onThisPage: Na tej stronie
previous: Poprzednia
next: Następna
neighbours: Poprzednia i następna strona
edit: Edytuj tę stronę
repository: Kod źródłowy
lastUpdated: "Ostatnia aktualizacja:"
notFoundTitle: Nie znaleziono strony
notFoundText: Pod tym adresem nie ma żadnej strony.
goHome: Przejdź do strony głównej
sections: Działy
language: Język
untranslated: Ta strona nie została jeszcze przetłumaczona, dlatego jest wyświetlana w języku oryginału.
outdated: Oryginał tej strony zmienił się od czasu jej przetłumaczenia.
outdatedLink: Przeczytaj oryginał
announcement: Ogłoszenie
closeAnnouncement: Zamknij ogłoszenie

scheme: Schemat kolorów
schemeSystem: Systemowy
schemeLight: Jasny
schemeDark: Ciemny

permalink: Link do tej sekcji
footnoteBack: Wróć do tekstu
copy: Kopiuj
copied: Skopiowano

search: Szukaj
closeSearch: Zamknij
searchHint: Wpisz słowo, tytuł lub identyfikator.
searchResults: "Wyniki: {count}"
searchTypo: "Wyniki dla podobnej pisowni: {count}"
searchPartial: "Wyniki z częścią słów: {count}"
searchGuessed: "Uwzględniono wyniki dla: {words}"
searchNothing: Nic nie znaleziono.
searchFailed: Nie udało się wczytać wyszukiwarki.

note: Uwaga
tip: Wskazówka
important: Ważne
warning: Ostrzeżenie
caution: Ostrożnie
abstract: Streszczenie
attention: Uwaga
bug: Usterka
danger: Niebezpieczeństwo
details: Szczegóły
error: Błąd
example: Przykład
failure: Niepowodzenie
hint: Podpowiedź
info: Informacja
question: Pytanie
quote: Cytat
success: Sukces
summary: Podsumowanie

annotation: Adnotacja
backlinks: Strony linkujące
printLink: Całość na jednej stronie
printButton: Drukuj
printOtherPages: Pozostałe strony
tags: Tagi
version: Wersja
versionOlder: Ta strona dotyczy starszej wersji.
versionUpcoming: Ta strona dotyczy przyszłej wersji.
versionLacksPage: Tej strony nie ma w wersji {version}.
versionToCurrent: Przejdź do bieżącej wersji

apiTitle: Dokumentacja API
apiModules: Moduły
apiPackages: Pakiety
apiTypes: Typy
apiAllTypes: Wszystkie typy
apiMembers: Składowe
apiConstants: Stałe
apiFields: Pola
apiConstructors: Konstruktory
apiMethods: Metody
apiInherited: Odziedziczone
apiFilter: Filtruj według nazwy
apiSource: Źródło
apiGuides: W przewodnikach
apiDeprecated: Przestarzałe
apiCopied: Opis skopiowany z
apiTypeParameters: Parametry typu
apiParameters: Parametry
apiReturns: Zwraca
apiThrows: Zgłasza
apiNote: Uwaga do API
apiImplSpec: Wymagania implementacji
apiImplNote: Uwaga do implementacji
apiSince: Od wersji
apiAuthor: Autor
apiSee: Zobacz też
apiOverrides: Przesłania
apiSupertypes: Nadtypy
apiSubtypes: Znane podtypy
