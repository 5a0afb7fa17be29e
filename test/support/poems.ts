import { parseFile } from '../../src/poetry/parse/parse';

export const parsePoems = (text, fileName) => parseFile(text, fileName).poems;
