@echo off
rem Runs Agon. AGON_JAVA_OPTIONS is passed to Java, for example -Xmx16g.
setlocal
set "AGON_JAVA=java"
if defined JAVA_HOME set "AGON_JAVA=%JAVA_HOME%\bin\java"
"%AGON_JAVA%" -XX:+UseSerialGC -XX:NewRatio=8 -XX:MaxRAMPercentage=70 -Xms32m -Xlog:disable -Xlog:all=warning:stderr %AGON_JAVA_OPTIONS% -jar "%~dp0..\lib\agon.jar" %*
rem 9009 is the status of a command that was not found.
if %ERRORLEVEL% equ 9009 goto missing
exit /b %ERRORLEVEL%

:missing
echo agon: Java 17 or later is needed, and it was not found. Install a JDK, or set JAVA_HOME. 1>&2
exit /b 2
