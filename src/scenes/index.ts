import { invaders } from './invaders';
import { menu } from './menu';
import { poem } from './poem';
import { rain } from './rain';
import type { SceneTable } from './stage/declaration';

/** A run opens with the last of these that its command line asks for. */
export const SCENES: SceneTable = {
  rain,
  poem,
  menu,
  invaders,
};
