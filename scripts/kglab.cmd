@echo off
rem The kglab commands on Windows, run on the Node inside Electron. As an app, Electron exits on any argument after
rem one that looks like a URL, such as method:c_lie, and a prompt does not wait for it.
rem This file is installed in a folder of its own, since kglab.exe beside it would be found first.
setlocal
set ELECTRON_RUN_AS_NODE=1
"%~dp0..\kglab.exe" "%~dp0..\resources\app.asar\dist\launcher.cjs" %*
exit /b %errorlevel%
