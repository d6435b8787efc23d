@echo off
rem Starts Cascade. It needs Java 17 or newer, from JAVA_HOME or the PATH. CASCADE_OPTS adds options for the JVM.
setlocal

if defined JAVA_HOME goto fromHome
set "CASCADE_JAVA=java.exe"
where /q java.exe && goto run
echo cascade: Java is missing. Install Java 17 or newer, and put it on the PATH or set JAVA_HOME. 1>&2
exit /b 2

:fromHome
set "CASCADE_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%CASCADE_JAVA%" goto run
echo cascade: JAVA_HOME is set, but there is no bin\java.exe in it. 1>&2
exit /b 2

:run
"%CASCADE_JAVA%" "@%~dp0..\lib\jvm.options" -XX:MaxRAMPercentage=60 %CASCADE_OPTS% -jar "%~dp0..\lib\cascade.jar" %*
exit /b %ERRORLEVEL%
