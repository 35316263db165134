@echo off
rem Starts REMscope's command line on Windows. Keep it beside REMscope_.jar.
rem   set REMSCOPE_MEMORY=4g    the most memory that Java may use
setlocal DisableDelayedExpansion
set "REMSCOPE_JAR=%~dp0REMscope_.jar"
if not exist "%REMSCOPE_JAR%" goto no_jar

set "REMSCOPE_JAVA="
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "REMSCOPE_JAVA=%JAVA_HOME%\bin\java.exe"
if not defined REMSCOPE_JAVA for %%J in (java.exe) do set "REMSCOPE_JAVA=%%~$PATH:J"
if not defined REMSCOPE_JAVA for /d %%A in ("%~dp0." "%~dp0.." "%~dp0..\.." "%~dp0..\Fiji*" "%~dp0..\ImageJ*") do (
  if exist "%%~A\jre\bin\java.exe" set "REMSCOPE_JAVA=%%~A\jre\bin\java.exe"
  for /d %%P in ("%%~A\java\win*") do for /d %%H in ("%%~P\*") do (
    if exist "%%~H\jre\bin\java.exe" set "REMSCOPE_JAVA=%%~H\jre\bin\java.exe"
    if exist "%%~H\bin\java.exe" set "REMSCOPE_JAVA=%%~H\bin\java.exe"
  )
)
if not defined REMSCOPE_JAVA goto no_java

set "REMSCOPE_HEAP="
if defined REMSCOPE_MEMORY set "REMSCOPE_HEAP=-Xmx%REMSCOPE_MEMORY%"
"%REMSCOPE_JAVA%" %REMSCOPE_HEAP% -Dremscope.program=remscope -jar "%REMSCOPE_JAR%" %*
exit /b %ERRORLEVEL%

:no_jar
>&2 echo Error: "%REMSCOPE_JAR%" is missing. Unpack the whole zip, and keep the jar beside this launcher.
exit /b 1

:no_java
>&2 echo Error: REMscope found no Java. Put the folder "%~dp0" beside the folder of an ImageJ or Fiji that has its own Java, or install Java 8 or later, or set JAVA_HOME to the folder of one.
exit /b 1
