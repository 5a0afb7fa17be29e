import { readFileSync, writeFileSync } from 'node:fs';
import { importSource } from './import-source.mjs';

const { manualPage } = importSource('src/cli/manual.ts');
writeFileSync('man/tmatrix.1', manualPage(readFileSync('man/tmatrix.1.in', 'utf8')));
