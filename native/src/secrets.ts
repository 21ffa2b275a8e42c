import { KeychainAccess, SecureStorage } from '@aparajita/capacitor-secure-storage';

export function readSecret(name: string): Promise<string | null> {
  return SecureStorage.getItem(name);
}

export async function writeSecret(name: string, value: string | null): Promise<void> {
  if (value === null) return SecureStorage.removeItem(name);

  // Readable in a pocket, and never restored to another phone.
  await SecureStorage.setDefaultKeychainAccess(KeychainAccess.afterFirstUnlockThisDeviceOnly);
  await SecureStorage.setItem(name, value);
}
