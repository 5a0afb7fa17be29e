import { readdirSync, readFileSync, statSync } from 'node:fs';

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;

function textsIn(path: string): string[] {
  if (!statSync(path).isDirectory()) return [readFileSync(path, 'utf8')];
  return readdirSync(path).flatMap((name) => textsIn(`${path}/${name}`));
}

function licenceOf(folder: string): string {
  const names = readdirSync(folder).filter((name) => /licen[sc]e|^notice/i.test(name));
  if (names.length === 0) throw new Error(`${folder} has no licence to ship with it`);
  const texts = names.flatMap((name) => textsIn(`${folder}/${name}`));
  return [folder.split('node_modules/').at(-1), ...texts].join('\n\n');
}

/** The licence of every package that one of these files belongs to. */
export function licencesOf(paths: readonly string[]): string {
  const folders = new Set(paths.flatMap((path) => PACKAGE_FOLDER.exec(path)?.[0] ?? []));
  return [...folders].sort().map(licenceOf).join('\n\n');
}
