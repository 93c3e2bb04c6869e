// Chromium's sandbox on Linux needs user namespaces, or else a helper program that is setuid root.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { shellWord } from '../shell-word';

const RESTRICTION = '/proc/sys/kernel/apparmor_restrict_unprivileged_userns';

export const ROOT_NOTICE = "Chromium's sandbox is off, since it cannot run as root.";

export const isRoot = (): boolean => process.getuid?.() === 0;

/** Whether Chromium's log says that it gave up for want of a sandbox. */
export const lacksSandbox = (log: string): boolean =>
  /SUID sandbox helper|No usable sandbox|Failed to move to new namespace/.test(log);

/** Ubuntu from 23.10 on gives user namespaces only to programs with a profile that allows them. */
export const isRestrictedByAppArmor = (): boolean =>
  existsSync(RESTRICTION) && readFileSync(RESTRICTION, 'utf8').trim() === '1';

export function appArmorRemedy(executable: string): string {
  const path = executable.replace(/["\\*?[\]{}^@]/g, String.raw`\$&`);
  const profile = `abi <abi/4.0>, profile kglab-local "${path}" flags=(unconfined) { userns, }`;
  return [
    'AppArmor restricts the user namespaces that the sandbox needs. Allow them for this program, once:',
    `  printf '%s\\n' ${shellWord(profile)} | sudo tee /etc/apparmor.d/kglab-local`,
    '  sudo apparmor_parser --replace /etc/apparmor.d/kglab-local',
  ].join('\n');
}

export function sandboxRemedy(executable: string): string {
  if (isRestrictedByAppArmor()) return appArmorRemedy(executable);
  const helper = shellWord(join(dirname(executable), 'chrome-sandbox'));
  return [
    'This system does not allow the user namespaces that the sandbox needs. Let it use its helper instead, once:',
    `  sudo chown root ${helper} && sudo chmod 4755 ${helper}`,
  ].join('\n');
}
