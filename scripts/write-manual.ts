import { readFileSync, writeFileSync } from 'node:fs';
import { manualPage } from '../src/cli/manual';

writeFileSync('man/tmatrix.1', manualPage(readFileSync('man/tmatrix.1.in', 'utf8')));
