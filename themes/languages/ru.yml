# Russian, model-translated from themes/default/words.yml.

skipToContent: Перейти к содержимому
navigation: Содержание
closeNavigation: Закрыть содержание
showMore: Показать ещё
breadcrumbs: Вы здесь
onThisPage: На этой странице
previous: Назад
next: Далее
neighbours: Предыдущая и следующая страницы
edit: Редактировать страницу
repository: Исходный код
lastUpdated: "Последнее обновление:"
notFoundTitle: Страница не найдена
notFoundText: По этому адресу нет страницы.
goHome: На главную страницу
sections: Разделы
language: Язык
untranslated: Эта страница ещё не переведена, поэтому показана на языке оригинала.
outdated: Оригинал этой страницы изменился после перевода.
outdatedLink: Читать оригинал
announcement: Объявление
closeAnnouncement: Закрыть объявление

scheme: Цветовая схема
schemeSystem: Системная
schemeLight: Светлая
schemeDark: Тёмная

permalink: Ссылка на этот раздел
footnoteBack: Вернуться к тексту
copy: Копировать
copied: Скопировано

search: Поиск
closeSearch: Закрыть
searchHint: Введите слово, заголовок или идентификатор.
searchResults: "Результатов: {count}"
searchTypo: "Результатов с похожим написанием: {count}"
searchPartial: "Результатов с частью слов: {count}"
searchGuessed: "Включая результаты для: {words}"
searchNothing: Ничего не найдено.
searchFailed: Не удалось загрузить поиск.

note: Примечание
tip: Совет
important: Важно
warning: Предупреждение
caution: Осторожно
abstract: Аннотация
attention: Внимание
bug: Баг
danger: Опасность
details: Подробности
error: Ошибка
example: Пример
failure: Сбой
hint: Подсказка
info: Информация
question: Вопрос
quote: Цитата
success: Успех
summary: Сводка

annotation: Пояснение
backlinks: Ссылки сюда
printLink: Всё на одной странице
printButton: Печать
printOtherPages: Другие страницы
tags: Теги
version: Версия
versionOlder: Эта страница относится к старой версии.
versionUpcoming: Эта страница относится к будущей версии.
versionLacksPage: Этой страницы нет в версии {version}.
versionToCurrent: Перейти к текущей версии

apiTitle: Справочник API
apiModules: Модули
apiPackages: Пакеты
apiTypes: Типы
apiAllTypes: Все типы
apiMembers: Члены
apiConstants: Константы
apiFields: Поля
apiConstructors: Конструкторы
apiMethods: Методы
apiInherited: Унаследовано
apiFilter: Фильтр по имени
apiSource: Исходный код
apiGuides: В руководствах
apiDeprecated: Устарело
apiCopied: Описание взято из
apiTypeParameters: Параметры типа
apiParameters: Параметры
apiReturns: Возвращает
apiThrows: Исключения
apiNote: Примечание к API
apiImplSpec: Требования к реализации
apiImplNote: Примечание к реализации
apiSince: С версии
apiAuthor: Автор
apiSee: См. также
apiOverrides: Переопределяет
apiSupertypes: Супертипы
apiSubtypes: Известные подтипы
