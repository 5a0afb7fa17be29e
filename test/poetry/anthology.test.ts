import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parsePoems } from '../support/poems';
import { inSimplified } from '../../src/poetry/scripts';
import { QUIET_NIGHT } from '../support/files';

const names = readdirSync('poetry').sort();
const texts = names.map((name) => readFileSync(`poetry/${name}`, 'utf8'));
const poems = texts.map((text) => parsePoems(text, '')[0]);

test('the files are numbered from 001, with no gap', () => {
  expect(names).toEqual(names.map((_, at) => `tang_poem_${String(at + 1).padStart(3, '0')}.txt`));
});

test('there are at least 100 different poems by at least 25 poets', () => {
  expect(new Set(poems.map(({ lines }) => lines[0])).size).toBe(poems.length);
  expect(poems.length).toBeGreaterThanOrEqual(100);
  expect(new Set(poems.map(({ author }) => author)).size).toBeGreaterThanOrEqual(25);
});

test('it opens with two poems by Li Bai, and has a long one of his', () => {
  expect(texts[0]).toBe(QUIET_NIGHT);
  expect(poems[1]).toMatchObject({ title: '早發白帝城', author: '李白' });
  expect(poems.find(({ title }) => title === '將進酒').lines.at(-1)).toBe('與爾同銷萬古愁。');
});

test('each is a title, a poet and whole verses, one a line, with full-width punctuation', () => {
  const format =
    /^\p{sc=Han}[\p{sc=Han}·\u3000 ]*\n\p{sc=Han}{2,4}\n\n((\p{sc=Han}{3}，)?\p{sc=Han}+[，。？！；：]\n\n?){3,}\p{sc=Han}+[。？！]\n$/u;
  expect(texts.filter((text) => !format.test(text))).toEqual([]);
  expect(poems.map(({ title, author }) => `${title}\n${author}`)).toEqual(
    texts.map((text) => text.split('\n\n')[0]),
  );
});

test('each is in traditional characters', () => {
  expect(
    texts.filter(
      (text) => inSimplified(text) === text || /[来风万归东马长门无尽见为时]/.test(text),
    ),
  ).toEqual([]);
});
