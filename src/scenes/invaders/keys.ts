import { binding } from '../stage/keys';

export const INVADERS_KEYS = {
  left: binding('left a h A H', 'Left, a, h', 'move left: tap for a step, hold to run'),
  right: binding('right d l D L', 'Right, d, l', 'move right'),
  stop: binding('down j J', 'Down, j', 'stop at once'),
  fire: binding('space', 'Space', 'fire, or begin a game'),
  begin: binding('s S enter', 's, Enter', 'begin a game'),
  pause: binding('p P', 'p', 'pause, or go on'),
  back: binding('q Q', 'q', 'quit'),
};
