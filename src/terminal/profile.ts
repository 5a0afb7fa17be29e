import { type ColorDepth, TRUE_COLOR } from '../screen/color-depth';
import { BOLD, DIM, INVERSE, type Style } from '../screen/style';
import { isInGnuScreen } from './multiplexer';
import { bytesAt } from '../native/koffi';
import { type TerminfoCalls, terminfoCalls } from '../native/ncurses';

/** What a terminal is, as terminfo tells it. Its sequences are bytes, one to a character. */
export interface Profile {
  readonly name: string;
  /** False where ncurses is missing or has no entry, and xterm's sequences stand in. */
  readonly isKnown: boolean;
  /** The terminfo pattern that moves the cursor. Empty where nothing does. */
  readonly cursorAddress: string;
  /** It takes the cursor and colour sequences that the direct painter writes. */
  readonly isAnsi: boolean;
  readonly hasColumnAddress: boolean;
  /** Erasing a cell costs it less than drawing a space. In tmux it costs more. */
  readonly erasesCheaply: boolean;
  readonly colors: ColorDepth;
  readonly colorPairs: number;
  /** The attributes that it cannot show together with a colour. */
  readonly colorless: Style;
  /** It ignores a DEC private mode that it does not know. */
  readonly hasPrivateModes: boolean;
  readonly hideCursor: string;
  readonly showCursor: string;
  /** Ends every colour and attribute. */
  readonly plain: string;
  readonly enter: string;
  readonly leave: string;
  /** Undoes `enter` without harm to a screen that never saw it. */
  readonly rescue: string;
  /** Key names by their sequences, beyond the ANSI ones that are always understood. */
  readonly keys: ReadonlyMap<string, string>;
}

const ANSI_ADDRESS = '\x1b[%i%p1%d;%p2%dH';

/** Erases in two steps, since tmux and GNU screen copy a screen that is cleared whole to their history. */
const ANSI_ERASE = '\x1b[1;2H\x1b[J\x1b[H\x1b[K';

const KEY_CAPABILITIES = {
  kcuu1: 'up',
  kcud1: 'down',
  kcub1: 'left',
  kcuf1: 'right',
  kpp: 'pageup',
  knp: 'pagedown',
  khome: 'home',
  kend: 'end',
};

function xtermProfile(name: string): Profile {
  return {
    name,
    isKnown: false,
    cursorAddress: name === 'dumb' ? '' : ANSI_ADDRESS,
    isAnsi: true,
    hasColumnAddress: true,
    erasesCheaply: false,
    colors: /256|kitty|ghostty|alacritty|wezterm|foot/.test(name) ? 256 : 8,
    colorPairs: 0,
    colorless: 0,
    hasPrivateModes: true,
    hideCursor: '\x1b[?25l',
    showCursor: '\x1b[?25h',
    plain: '\x1b[m',
    enter: '\x1b[?1049h\x1b[?25l',
    leave: `\x1b[m${ANSI_ERASE}\x1b[?25h\x1b[?1049l`,
    rescue: '\x1b[m\x1b[?25h\x1b7\x1b[?1049l',
    keys: new Map(),
  };
}

function terminfoProfile(name: string, terminfo: TerminfoCalls): Profile {
  // Padding such as $<5> is an instruction to wait, meant for slow hardware.
  const text = (capability: string): string =>
    bytesAt(terminfo.tigetstr(capability)).replace(/\$<[\d.*/]+>/g, '');
  const colorCount = terminfo.tigetnum('colors');
  const colors = ([TRUE_COLOR, 256, 16, 8] as const).find((depth) => colorCount >= depth) ?? 0;
  const lastCellScrolls = terminfo.tigetflag('am') > 0 && terminfo.tigetflag('xenl') <= 0;
  const isAnsi =
    text('cup') === ANSI_ADDRESS &&
    text('cuf') === '\x1b[%p1%dC' &&
    (colors === 0 || text('setaf').startsWith('\x1b[')) &&
    !lastCellScrolls;
  const [plain, showCursor, mainScreen] = [text('sgr0'), text('cnorm'), text('rmcup')];
  const ncv = Math.max(0, terminfo.tigetnum('ncv'));
  const keys = Object.entries(KEY_CAPABILITIES)
    .map(([capability, key]): [string, string] => [text(capability), key])
    .filter(([sequence]) => sequence.length > 1);
  return {
    name,
    isKnown: true,
    cursorAddress: text('cup'),
    isAnsi,
    hasColumnAddress: text('hpa') === '\x1b[%i%p1%dG',
    erasesCheaply: name.startsWith('xterm') && text('ech') === '\x1b[%p1%dX',
    colors,
    colorPairs: terminfo.tigetnum('pairs'),
    colorless: (ncv & 4 && INVERSE) | (ncv & 16 && DIM) | (ncv & 32 && BOLD),
    hasPrivateModes: /(\x1b\[|\x9b)\?/.test(text('civis') + text('smam') + mainScreen),
    hideCursor: text('civis'),
    showCursor,
    plain,
    enter: text('smcup') + text('civis'),
    // A multiplexer may have its second screen switched off, whatever terminfo says.
    leave: plain + (isAnsi ? ANSI_ERASE : text('clear')) + showCursor + mainScreen,
    rescue: plain + showCursor + (mainScreen && text('sc') + mainScreen),
    keys: new Map(keys),
  };
}

export function profileOf(name: string): Profile {
  const terminfo = terminfoCalls();
  const isKnown = name !== '' && terminfo?.setupterm(name, 1, new Int32Array(1)) === 0;
  return terminfo && isKnown ? terminfoProfile(name, terminfo) : xtermProfile(name);
}

/** The colours to use: terminfo's, less `NO_COLOR`, or more by `COLORTERM` if the painter can. */
export function colorDepth(
  profile: Profile,
  env: NodeJS.ProcessEnv,
  canExceedTerminfo: boolean,
): ColorDepth {
  if (env.NO_COLOR) return 0;
  const claimsTrueColor = ['truecolor', '24bit'].includes(env.COLORTERM ?? '');
  const isPlausible = profile.colors > 0 && profile.name !== 'linux';
  if (!canExceedTerminfo || !claimsTrueColor || !isPlausible) return profile.colors;
  // There the claim is inherited from the terminal outside.
  return isInGnuScreen(profile.name, env) ? 256 : TRUE_COLOR;
}
