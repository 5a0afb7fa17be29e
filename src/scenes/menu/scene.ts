import { Browser } from '../../panels/browser';
import { Catalog } from '../../panels/catalog';
import { textOfPoem } from '../../poetry/poem';
import { simplified } from '../../poetry/scripts';
import type { Shelf } from '../../poetry/shelf';
import { BLANK } from '../../screen/glyph';
import { graphemes } from '../../screen/graphemes';
import { drawHints, type Hint } from '../../screen/hints';
import { plainText } from '../../screen/plain-text';
import { BOLD, INVERSE, PLAIN } from '../../screen/style';
import { type Actions, dispatch } from '../stage/keys';
import type { Scene, Stage } from '../stage/scene';
import type { Scenery } from '../stage/weather';
import { MENU_KEYS } from './keys';

const HINTS: Hint[] = [
  ['enter', 'read'],
  ['/', 'find'],
  ['q', 'quit'],
  ['r', 'rain'],
  ['?', 'keys'],
];
const BACKWARD_KEYS = ['up', 'k', 'left', 'h', 'pageup', 'home', 'g'];
const directionOf = (key: string): 1 | -1 => (BACKWARD_KEYS.includes(key) ? -1 : 1);

/** The menu of poems. */
export class MenuScene implements Scene {
  private readonly catalog = new Catalog();
  private readonly browser: Browser;
  private isTyping = false;

  private readonly actions: Actions<typeof MENU_KEYS> = {
    back: () => this.stage.back(),
    move: (key) => this.catalog.move(directionOf(key)),
    poet: (key) => this.catalog.movePoet(directionOf(key)),
    page: (key) => this.catalog.move(directionOf(key) * Math.ceil(this.browser.listRows / 2)),
    edge: (key) => this.catalog.move(directionOf(key) * this.catalog.total),
    filter: () => (this.isTyping = true),
    clear: () => {
      this.isTyping = false;
      this.catalog.clearFilter();
    },
    read: () => this.read(),
    rain: () => this.rain(),
  };

  constructor(
    private readonly stage: Stage,
    private readonly shelf: Shelf,
  ) {
    this.browser = new Browser(stage.grid, this.catalog);
  }

  enter(): void {
    this.catalog.load(this.shelf.playlist().all());
    this.stage.weather.rainAsUsual();
    this.isTyping = false;
  }

  press(key: string): boolean {
    return (this.isTyping && this.type(key)) || dispatch(MENU_KEYS, this.actions, key);
  }

  scenery(): Scenery {
    return { rain: 'hidden', dimness: 1 };
  }

  draw(): void {
    const { grid, weather } = this.stage;
    const { accent } = weather.rain;
    this.browser.draw(this.shelf.typography, accent);
    const { query } = this.catalog;
    if (!this.isTyping && query === '') return drawHints(grid, HINTS, accent);
    const y = grid.rows - 1;
    const start = grid.write(1, y, '/', accent | BOLD);
    // A query longer than the row shows its end, where the typing is.
    const end = grid.write(
      Math.min(start, grid.cols - 1 - grid.ruler.width(query)),
      y,
      query,
      PLAIN,
    );
    if (this.isTyping) grid.put(end, y, BLANK, accent | INVERSE);
  }

  private type(key: string): boolean {
    const { catalog } = this;
    const character = key === 'space' ? ' ' : key;
    if (key === 'tab' || (key === 'backspace' && catalog.query === '')) this.isTyping = false;
    else if (key === 'backspace') catalog.filter(graphemes(catalog.query).slice(0, -1).join(''));
    else if (key === 'ctrl-u') catalog.filter('');
    else if ([...character].length === 1) {
      catalog.filter(catalog.query + plainText(character).replace('\n', ''));
    } else return false;
    return true;
  }

  private read(): void {
    const { selected } = this.catalog;
    if (selected) this.stage.show('poem', { position: selected.position });
  }

  private rain(): void {
    const { selected } = this.catalog;
    if (!selected) return;
    this.shelf.playlist().position = selected.position;
    const poem = this.shelf.typography.simplified ? simplified(selected.poem) : selected.poem;
    this.stage.show('rain', { text: textOfPoem(poem) });
  }
}
