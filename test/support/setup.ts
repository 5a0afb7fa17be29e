import fc from 'fast-check';

// A fixed seed makes a failure repeat. TMATRIX_FUZZ=N searches further, from seed N.
const fuzz = Number(process.env.TMATRIX_FUZZ ?? 0);
fc.configureGlobal(fuzz ? { seed: fuzz, numRuns: 2000 } : { seed: 1999, numRuns: 150 });
