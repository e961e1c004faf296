@echo off
rem Starts Stockline, on the Java in its folder "runtime", or else in JAVA_HOME, or else on the PATH.
rem STOCKLINE_JAVA_OPTS passes options to Java.
rem Delayed expansion, which the caller or the registry may have turned on, would eat the ! of --where a!=b.
setlocal DisableDelayedExpansion

for %%F in ("%~dp0..") do set "ROOT=%%~fF"
set "JAVA="
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not defined JAVA_HOME for %%F in (java.exe) do set "JAVA=%%~$PATH:F"
if exist "%ROOT%\runtime\bin\java.exe" set "JAVA=%ROOT%\runtime\bin\java.exe"
if exist "%JAVA%" goto found
echo stockline: no Java was found. Install Java 17 or newer, or set JAVA_HOME to one. 1>&2
exit /b 2

:found
set MODULES=--module-path "%ROOT%\lib" --add-modules java.se --module org.stockline.app/org.stockline.app.Main

rem A class-data-sharing archive serves one Java, so its name holds that Java's size and time. Java checks that again,
rem and starts without an archive that does not fit. If Java cannot write one, an empty file stops later tries.
for %%F in ("%JAVA%") do set "STAMP=%%~zF-%%~tF"
set "STAMP=%STAMP:/=%"
set "STAMP=%STAMP::=%"
set "SHARED=%ROOT%\cache\classes-%STAMP: =%.jsa"
set "SCRATCH=%ROOT%\cache\scratch-%RANDOM%%RANDOM%"
if exist "%SHARED%" goto run
mkdir "%ROOT%\cache" 2>nul
(type nul >"%SCRATCH%") 2>nul
if not exist "%SCRATCH%" goto run
del "%SCRATCH%"
"%JAVA%" "-XX:DumpLoadedClassList=%SCRATCH%.list" %MODULES% optimize "%ROOT%\examples\paper.json" <nul >nul 2>&1
"%JAVA%" -Xshare:dump "-XX:SharedClassListFile=%SCRATCH%.list" "-XX:SharedArchiveFile=%SCRATCH%" %MODULES% >nul 2>&1
"%JAVA%" -Xshare:on "-XX:SharedArchiveFile=%SCRATCH%" %MODULES% optimize "%ROOT%\examples\paper.json" <nul >nul 2>&1
if errorlevel 1 del /f "%SCRATCH%" 2>nul
if not exist "%SCRATCH%" type nul >"%SCRATCH%"
del "%SCRATCH%.list" 2>nul
move /y "%SCRATCH%" "%SHARED%" >nul 2>&1

:run
set "SHARING="
if exist "%SHARED%" for %%F in ("%SHARED%") do if %%~zF gtr 0 set SHARING="-XX:SharedArchiveFile=%%~fF"

rem The JVM's own warnings would go to standard output, among the results.
set FLAGS=-Xlog:disable "-Xlog:all=warning,cds*=off:stderr" -XX:+DisplayVMOutputToStderr -XX:-UsePerfData
rem Only these commands run for long enough to repay the optimising compiler.
if not "%~1"=="plan" if not "%~1"=="simulate" if not "%~1"=="serve" set FLAGS=%FLAGS% -XX:TieredStopAtLevel=1
rem The server's jars are on the module path of no other command.
if "%~1"=="serve" set MODULES=--module-path "%ROOT%\lib;%ROOT%\workbench" --add-modules java.se,org.stockline.workbench --enable-native-access=org.xerial.sqlitejdbc --module org.stockline.app/org.stockline.app.Main

rem Stockline writes UTF-8, so the console gets that code page for the run. Without <nul, chcp would eat piped input.
set "CODE_PAGE="
for /f "tokens=2 delims=:." %%C in ('%SystemRoot%\System32\chcp.com ^<nul 2^>nul') do set "CODE_PAGE=%%C"
if defined CODE_PAGE "%SystemRoot%\System32\chcp.com" 65001 <nul >nul 2>&1
"%JAVA%" %SHARING% %FLAGS% %STOCKLINE_JAVA_OPTS% "-Dstockline.plugins=%ROOT%\plugins" %MODULES% %*
set "STATUS=%ERRORLEVEL%"
if defined CODE_PAGE "%SystemRoot%\System32\chcp.com" %CODE_PAGE% <nul >nul 2>&1
exit /b %STATUS%
