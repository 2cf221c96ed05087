import { fileURLToPath } from 'node:url';

// The bundle's chunks lie two folders below the package's root, and this source file three.
const toRoot = import.meta.url.endsWith('.ts') ? '../../..' : '../..';
const inPackage = (path: string): string => fileURLToPath(new URL(`${toRoot}/${path}`, import.meta.url));

export const examplesDir = inPackage('examples');
export const studioDir = inPackage('dist/studio');
export const widgetFile = inPackage('dist/widget/widget.js');
