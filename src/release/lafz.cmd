@echo off
rem Runs Lafz from the unpacked archive.
java -XX:+UseParallelGC -XX:MaxRAMPercentage=60 %JAVA_OPTS% -cp "%~dp0..\lib\*" dev.lafz.cli.Lafz %*
