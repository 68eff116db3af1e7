@echo off
rem Runs anymark-site on Windows. In a checkout it first builds the jar, if that is missing.
setlocal EnableExtensions DisableDelayedExpansion
set "AM_HOME=%~dp0"

for %%F in (java.exe) do set "AM_JAVA=%%~$PATH:F"
if not defined JAVA_HOME goto have_java
set "AM_JAVA=%JAVA_HOME:"=%\bin\java.exe"
:have_java
if not defined AM_JAVA goto no_java
if not exist "%AM_JAVA%" goto no_java

set "AM_JAR=%AM_HOME%lib\anymark-site.jar"
set "AM_CACHE=%LOCALAPPDATA%\anymark-site"
if not exist "%AM_HOME%pom.xml" goto have_jar
set "AM_JAR=%AM_HOME%target\anymark-site.jar"
set "AM_CACHE=%AM_HOME%target\launcher"
if not exist "%AM_JAR%" call :build_jar
if not exist "%AM_JAR%" goto no_jar
:have_jar

rem The archive's name tells which jar and Java it is for, so that each pair is recorded once.
for %%F in ("%AM_JAR%") do set "AM_KEY=%%~zF-%%~tF"
for %%F in ("%AM_JAVA%") do set "AM_KEY=%AM_KEY%-%%~zF-%%~tF"
set "AM_KEY=%AM_KEY:/=%"
set "AM_KEY=%AM_KEY::=%"
set "AM_KEY=%AM_KEY: =%"
set "AM_ARCHIVE=%AM_CACHE%\classes-%AM_KEY%.jsa"
if not exist "%AM_ARCHIVE%.tried" call :record_classes <nul >nul 2>&1

rem The same collectors as in the shell script. Java refuses two, so ours gives way to the user's.
set "AM_MEMORY=-XX:+UseParallelGC -Xmn96m -XX:MaxTenuringThreshold=0 -XX:InitialSurvivorRatio=48 -XX:InitialRAMPercentage=5"
if "%~1"=="serve" set "AM_MEMORY=-XX:+UseSerialGC -Xmn96m -XX:InitialRAMPercentage=0.5"
setlocal EnableDelayedExpansion
set "AM_USERS=- !JAVA_OPTS! !JAVA_TOOL_OPTIONS! !JDK_JAVA_OPTIONS!"
set "AM_HAS_COLLECTOR="
for %%C in (Serial Parallel G1 Z Shenandoah Epsilon) do if not "!AM_USERS:-XX:+Use%%CGC=!"=="!AM_USERS!" set "AM_HAS_COLLECTOR=1"
endlocal & if "%AM_HAS_COLLECTOR%"=="1" set "AM_MEMORY="

"%AM_JAVA%" "-XX:SharedArchiveFile=%AM_ARCHIVE%" -Xlog:disable -XX:-UsePerfData -XX:TieredStopAtLevel=1 %AM_MEMORY% %JAVA_OPTS% -jar "%AM_JAR%" %*
exit /b %ERRORLEVEL%

:build_jar
echo anymark-site: building the jar ... 1>&2
if exist "%AM_CACHE%" rmdir /s /q "%AM_CACHE%"
pushd "%AM_HOME%"
call mvn --batch-mode --quiet -Dquick -Dmaven.test.skip -pl src/cli -am package <nul 1>&2
popd
exit /b

rem Records the classes that a small build loads. It is only a cache: without it, Java loads them from the jar.
:record_classes
set "AM_SCRATCH=%AM_CACHE%\recording-%RANDOM%"
mkdir "%AM_SCRATCH%"
if not exist "%AM_SCRATCH%" exit /b
echo.>"%AM_ARCHIVE%.tried"
"%AM_JAVA%" -jar "%AM_JAR%" new "%AM_SCRATCH%\site"
"%AM_JAVA%" "-XX:DumpLoadedClassList=%AM_SCRATCH%\list" -jar "%AM_JAR%" build "%AM_SCRATCH%\site"
"%AM_JAVA%" -Xshare:dump "-XX:SharedClassListFile=%AM_SCRATCH%\list" "-XX:SharedArchiveFile=%AM_SCRATCH%\classes" -cp "%AM_JAR%"
if not errorlevel 1 move /y "%AM_SCRATCH%\classes" "%AM_ARCHIVE%"
rmdir /s /q "%AM_SCRATCH%"
exit /b

:no_java
echo anymark-site: Java 25 or newer is needed; set JAVA_HOME to its folder, or put its bin folder on the PATH 1>&2
exit /b 1

:no_jar
echo anymark-site: the jar could not be built; it needs Maven, and 'mvn' on the PATH 1>&2
exit /b 1
