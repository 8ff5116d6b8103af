import { existsSync } from 'node:fs';
import path from 'node:path';

/** This module runs both from its source and from a bundle, at different depths. */
function findPackageRoot(folder: string): string {
  return existsSync(path.join(folder, 'package.json')) ? folder : findPackageRoot(path.dirname(folder));
}

export const PACKAGE_ROOT = findPackageRoot(import.meta.dirname);
export const MIGRATIONS_FOLDER = path.join(PACKAGE_ROOT, 'prisma', 'migrations');

export function builtFile(name: string): string {
  return path.join(PACKAGE_ROOT, 'dist', name);
}
