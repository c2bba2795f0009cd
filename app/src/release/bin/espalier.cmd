@echo off
rem Runs Espalier from the folder that this script was unpacked in.
setlocal
set "ESPALIER_HOME=%~dp0.."
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

rem This fails if there is no Java, or one too old to load our classes.
"%JAVA%" -cp "%ESPALIER_HOME%\lib\*" --dry-run dev.espalier.app.Main >nul 2>&1
if errorlevel 1 goto nojava

set "MODE=batch"
if "%~1"=="view" set "MODE=view"

rem Java refuses two collectors, so ours gives way to any flags of the user's, which may name one.
set "COLLECTOR=collector"
for %%v in (JAVA_OPTS JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS) do if defined %%v set "COLLECTOR=none"

set "FLAGS="
for /f "usebackq eol=# tokens=1,*" %%a in ("%ESPALIER_HOME%\conf\jvm.flags") do (
    for %%w in (always %MODE% %COLLECTOR%) do if "%%a"=="%%w" call set "FLAGS=%%FLAGS%% %%b"
)

"%JAVA%" %FLAGS% "-Despalier.home=%ESPALIER_HOME%" %JAVA_OPTS% -cp "%ESPALIER_HOME%\lib\*" dev.espalier.app.Main %*
exit /b %errorlevel%

:nojava
echo espalier: cannot find a recent Java; install Java 17 or later, and put it on the PATH or in JAVA_HOME 1>&2
exit /b 2
