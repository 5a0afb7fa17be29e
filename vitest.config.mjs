import { defineConfig } from 'vitest/config';

/** The source loads some of its own modules late, with a require that only the bundler can follow. */
const requireAsImport = {
  name: 'require-as-import',
  enforce: 'pre',
  transform(code, id) {
    if (!id.includes('/src/') || id.includes('/node_modules/')) return undefined;
    const imports = [];
    const body = code.replace(/\brequire\(('\.[^']+')\)/g, (_, path) => {
      imports.push(`import * as required${imports.length} from ${path};`);
      return `required${imports.length - 1}`;
    });
    return imports.length > 0 ? { code: imports.join('') + body, map: null } : undefined;
  },
};

export default defineConfig({
  plugins: [requireAsImport],
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/setup.ts'],
    // Generous, because these only bound a hang: no test measures speed.
    testTimeout: 60_000,
    expect: { requireAssertions: true, poll: { timeout: 15_000, interval: 20 } },
  },
});
