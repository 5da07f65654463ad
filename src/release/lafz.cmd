@echo off
rem Runs Lafz from the unpacked archive, as bin/lafz does.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
for %%j in ("%~dp0..\lib\lafz-*.jar") do set "classes=%%~fj;%~dp0..\lib\*"
set "options=@%~dp0jvm.options"

rem The collector and its sizes are left to a user who names any.
set "memory=@%~dp0memory.options"
set JAVA_OPTS 2>nul | findstr /c:"-Xm" /c:"HeapSize" /c:"NewSize" >nul && set "memory=-XX:+UseParallelGC"
set JAVA_OPTS 2>nul | findstr /r /c:"+Use[A-Za-z0-9]*GC" >nul && set "memory=-Xshare:auto"

rem The first run makes an archive of the loaded classes. Delete it and its list after changing Java.
set "archive=%~dp0..\classes.jsa"
if not exist "%archive%.list" copy nul "%archive%.list" >nul 2>&1 && (
  "%java%" "%options%" -Xshare:off "-XX:DumpLoadedClassList=%archive%.list" -cp "%classes%" dev.lafz.cli.Lafz annotate "%~dp0..\examples\news.txt" --lines
  "%java%" "%options%" -Xshare:dump "-XX:SharedClassListFile=%archive%.list" "-XX:SharedArchiveFile=%archive%" -cp "%classes%"
) <nul >nul 2>&1

"%java%" "-XX:SharedArchiveFile=%archive%" -Xshare:auto "%options%" "%memory%" %JAVA_OPTS% -cp "%classes%" dev.lafz.cli.Lafz %*
