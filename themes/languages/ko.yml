# Korean, model-translated from themes/default/words.yml.

skipToContent: 본문으로 건너뛰기
navigation: 목차
closeNavigation: 목차 닫기
showMore: 더 보기
breadcrumbs: 현재 위치
onThisPage: 이 페이지의 내용
previous: 이전
next: 다음
neighbours: 이전 및 다음 페이지
edit: 이 페이지 편집
repository: 소스 코드
lastUpdated: "마지막 업데이트:"
notFoundTitle: 페이지를 찾을 수 없습니다
notFoundText: 이 주소에는 페이지가 없습니다.
goHome: 홈으로 이동
sections: 섹션
language: 언어
untranslated: 이 페이지는 아직 번역되지 않아 원문으로 표시됩니다.
outdated: 이 페이지는 번역된 후 원문이 변경되었습니다.
outdatedLink: 원문 읽기
announcement: 공지
closeAnnouncement: 공지 닫기

scheme: 색 구성표
schemeSystem: 시스템
schemeLight: 라이트
schemeDark: 다크

permalink: 이 섹션으로 가는 링크
footnoteBack: 본문으로 돌아가기
copy: 복사
copied: 복사됨

search: 검색
closeSearch: 닫기
searchHint: 단어, 제목 또는 식별자를 입력하세요.
searchResults: "검색 결과: {count}개"
searchTypo: "비슷한 철자의 검색 결과: {count}개"
searchPartial: "일부 단어가 포함된 검색 결과: {count}개"
searchGuessed: "다음 단어의 검색 결과 포함: {words}"
searchNothing: 검색 결과가 없습니다.
searchFailed: 검색을 불러오지 못했습니다.

note: 참고
tip: 팁
important: 중요
warning: 경고
caution: 주의
abstract: 개요
attention: 주의
bug: 버그
danger: 위험
details: 자세히
error: 오류
example: 예시
failure: 실패
hint: 힌트
info: 정보
question: 질문
quote: 인용
success: 성공
summary: 요약

annotation: 주석
backlinks: 여기를 가리키는 페이지
printLink: 전체를 한 페이지로 보기
printButton: 인쇄
printOtherPages: 기타 페이지
tags: 태그
version: 버전
versionOlder: 이 페이지는 이전 버전의 문서입니다.
versionUpcoming: 이 페이지는 출시 예정 버전의 문서입니다.
versionLacksPage: 이 페이지는 {version} 버전에 없습니다.
versionToCurrent: 현재 버전으로 이동

apiTitle: API 레퍼런스
apiModules: 모듈
apiPackages: 패키지
apiTypes: 타입
apiAllTypes: 모든 타입
apiMembers: 멤버
apiConstants: 상수
apiFields: 필드
apiConstructors: 생성자
apiMethods: 메서드
apiInherited: 상속됨
apiFilter: 이름으로 필터링
apiSource: 소스
apiGuides: 가이드
apiDeprecated: 사용 중단됨
apiCopied: "설명 출처:"
apiTypeParameters: 타입 매개변수
apiParameters: 매개변수
apiReturns: 반환값
apiThrows: 예외
apiNote: API 참고
apiImplSpec: 구현 요구 사항
apiImplNote: 구현 참고
apiSince: 도입 버전
apiAuthor: 작성자
apiSee: 참고 항목
apiOverrides: 재정의
apiSupertypes: 상위 타입
apiSubtypes: 알려진 하위 타입
