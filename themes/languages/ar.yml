# Arabic, model-translated from themes/default/words.yml.

skipToContent: انتقل إلى المحتوى
navigation: المحتويات
closeNavigation: إغلاق المحتويات
showMore: عرض المزيد
breadcrumbs: أنت هنا
onThisPage: في هذه الصفحة
previous: السابق
next: التالي
neighbours: الصفحة السابقة والتالية
edit: تحرير هذه الصفحة
repository: الشيفرة المصدرية
lastUpdated: "آخر تحديث:"
notFoundTitle: الصفحة غير موجودة
notFoundText: لا توجد صفحة على هذا العنوان.
goHome: انتقل إلى الصفحة الرئيسية
sections: الأقسام
language: اللغة
untranslated: لم تُترجم هذه الصفحة بعد، لذا تظهر بلغتها الأصلية.
outdated: تغيّر النص الأصلي لهذه الصفحة بعد ترجمتها.
outdatedLink: اقرأ النص الأصلي
announcement: إعلان
closeAnnouncement: إغلاق الإعلان

scheme: نظام الألوان
schemeSystem: النظام
schemeLight: فاتح
schemeDark: داكن

permalink: رابط إلى هذا القسم
footnoteBack: العودة إلى النص
copy: نسخ
copied: تم النسخ

search: بحث
closeSearch: إغلاق
searchHint: اكتب كلمة أو عنوانًا أو معرّفًا.
searchResults: "النتائج: {count}"
searchTypo: "نتائج لتهجئة مشابهة: {count}"
searchPartial: "نتائج تحتوي على بعض الكلمات: {count}"
searchGuessed: "يشمل نتائج عن: {words}"
searchNothing: لم يُعثر على شيء.
searchFailed: تعذّر تحميل البحث.

note: ملاحظة
tip: نصيحة
important: مهم
warning: تحذير
caution: تنبيه
abstract: ملخص
attention: انتباه
bug: خلل برمجي
danger: خطر
details: التفاصيل
error: خطأ
example: مثال
failure: فشل
hint: تلميح
info: معلومة
question: سؤال
quote: اقتباس
success: نجاح
summary: خلاصة

annotation: تعليق
backlinks: صفحات تشير إلى هنا
printLink: الدليل كاملًا في صفحة واحدة
printButton: طباعة
printOtherPages: صفحات أخرى
tags: الوسوم
version: الإصدار
versionOlder: هذه الصفحة تخص إصدارًا أقدم.
versionUpcoming: هذه الصفحة تخص إصدارًا قادمًا.
versionLacksPage: هذه الصفحة غير موجودة في الإصدار {version}.
versionToCurrent: الانتقال إلى الإصدار الحالي

apiTitle: مرجع API
apiModules: الوحدات
apiPackages: الحزم
apiTypes: الأنواع
apiAllTypes: كل الأنواع
apiMembers: الأعضاء
apiConstants: الثوابت
apiFields: الحقول
apiConstructors: المُنشئات
apiMethods: الدوال
apiInherited: الموروث
apiFilter: تصفية حسب الاسم
apiSource: المصدر
apiGuides: في الأدلة
apiDeprecated: مهمل
apiCopied: الوصف منسوخ من
apiTypeParameters: معاملات النوع
apiParameters: المعاملات
apiReturns: القيمة المعادة
apiThrows: الاستثناءات
apiNote: ملاحظة API
apiImplSpec: متطلبات التنفيذ
apiImplNote: ملاحظة التنفيذ
apiSince: منذ
apiAuthor: المؤلف
apiSee: انظر أيضًا
apiOverrides: يعيد تعريف
apiSupertypes: الأنواع العليا
apiSubtypes: الأنواع الفرعية المعروفة
