// electron-builder calls this on the unpacked app, before it signs it and makes the installers.
import { chmod, copyFile, rename } from 'node:fs/promises';
import { join } from 'node:path';

// Set here, not in electron-builder.yml, where they would be applied after the executable has moved.
const FUSES = {
  // The solver processes and the kglab commands are this executable, run as Node.
  runAsNode: true,
  // With that on, the inspector opens nothing more; Playwright drives the shipped app through it.
  enableNodeCliInspectArguments: true,
  enableNodeOptionsEnvironmentVariable: false,
  // There are no cookies, and macOS would ask for the keychain.
  enableCookieEncryption: false,
  enableEmbeddedAsarIntegrityValidation: true,
  onlyLoadAppFromAsar: true,
  loadBrowserProcessSpecificV8Snapshot: false,
  // Changing a fuse breaks the signature, and an unsigned app does not start on Apple silicon.
  resetAdHocDarwinSignature: true,
};
const FUSES_FROM_ELECTRON_29 = { grantFileProtocolExtraPrivileges: false };

export default async function afterPack(context) {
  const { packager, appOutDir, electronPlatformName } = context;
  if (electronPlatformName !== process.platform) {
    throw new Error('A package holds the SQLite binary of the system that built it, so build each on its own system.');
  }
  const recent = parseInt(packager.info.framework.version) >= 29;
  const fuses = await packager.generateFuseConfig({ ...FUSES, ...(recent && FUSES_FROM_ELECTRON_29) });
  await packager.addElectronFuses(context, fuses);

  if (electronPlatformName !== 'linux') return;
  const executable = join(appOutDir, packager.executableName);
  await rename(executable, `${executable}-electron`);
  await copyFile(new URL('linux-launcher.sh', import.meta.url), executable);
  await chmod(executable, 0o755);
}
