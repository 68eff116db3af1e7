# Turkish, model-translated from themes/default/words.yml.

skipToContent: İçeriğe geç
navigation: İçindekiler
closeNavigation: İçindekileri kapat
showMore: Daha fazla göster
breadcrumbs: Buradasınız
onThisPage: Bu sayfada
previous: Önceki
next: Sonraki
neighbours: Önceki ve sonraki sayfa
edit: Bu sayfayı düzenle
repository: Kaynak kodu
lastUpdated: "Son güncelleme:"
notFoundTitle: Sayfa bulunamadı
notFoundText: Bu adreste bir sayfa yok.
goHome: Ana sayfaya git
sections: Bölümler
language: Dil
untranslated: Bu sayfa henüz çevrilmediği için özgün dilinde gösteriliyor.
outdated: Bu sayfanın özgün metni çeviriden sonra değişti.
outdatedLink: Özgün metni oku
announcement: Duyuru
closeAnnouncement: Duyuruyu kapat

scheme: Renk düzeni
schemeSystem: Sistem
schemeLight: Açık
schemeDark: Koyu

permalink: Bu bölümün bağlantısı
footnoteBack: Metne dön
copy: Kopyala
copied: Kopyalandı

search: Ara
closeSearch: Kapat
searchHint: Bir sözcük, başlık veya tanımlayıcı yazın.
searchResults: "Sonuç sayısı: {count}"
searchTypo: "Benzer yazım için sonuç sayısı: {count}"
searchPartial: "Sözcüklerin bazılarını içeren sonuç sayısı: {count}"
searchGuessed: "Şunun için sonuçları içerir: {words}"
searchNothing: Hiçbir şey bulunamadı.
searchFailed: Arama yüklenemedi.

note: Not
tip: İpucu
important: Önemli
warning: Uyarı
caution: Dikkat
abstract: Özet
attention: Dikkat
bug: Yazılım hatası
danger: Tehlike
details: Ayrıntılar
error: Hata
example: Örnek
failure: Başarısız
hint: İpucu
info: Bilgi
question: Soru
quote: Alıntı
success: Başarılı
summary: Özet

annotation: Açıklama
backlinks: Buraya bağlantı verenler
printLink: Tümü tek sayfada
printButton: Yazdır
printOtherPages: Diğer sayfalar
tags: Etiketler
version: Sürüm
versionOlder: Bu sayfa eski bir sürüme aittir.
versionUpcoming: Bu sayfa gelecek bir sürüme aittir.
versionLacksPage: Bu sayfa {version} sürümünde yok.
versionToCurrent: Güncel sürüme git

apiTitle: API başvurusu
apiModules: Modüller
apiPackages: Paketler
apiTypes: Türler
apiAllTypes: Tüm türler
apiMembers: Üyeler
apiConstants: Sabitler
apiFields: Alanlar
apiConstructors: Yapıcılar
apiMethods: Metotlar
apiInherited: Devralınanlar
apiFilter: Ada göre filtrele
apiSource: Kaynak
apiGuides: Kılavuzlarda
apiDeprecated: Kullanımdan kaldırıldı
apiCopied: "Açıklamanın kaynağı:"
apiTypeParameters: Tür parametreleri
apiParameters: Parametreler
apiReturns: Döndürür
apiThrows: Fırlatır
apiNote: API notu
apiImplSpec: Gerçekleştirim gereksinimleri
apiImplNote: Gerçekleştirim notu
apiSince: İlk sürüm
apiAuthor: Yazar
apiSee: Ayrıca bakınız
apiOverrides: Geçersiz kılar
apiSupertypes: Üst türler
apiSubtypes: Bilinen alt türler
