// Records the README's animation from the built program on a pty.
// It needs ImageMagick and two fonts: apt-get install imagemagick fonts-noto-cjk fonts-dejavu-core
import { spawn } from '@lydell/node-pty';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const ARGS = [
  '--film',
  '--large',
  '--reveal',
  '--seed=3',
  '--timeout=4',
  'poetry/tang_poem_001.txt',
];
const [COLS, ROWS] = [132, 41];
const [CELL_WIDTH, CELL_HEIGHT] = [7, 14];
const BASELINE = 12;
const LATIN_FONT = "font 'DejaVu-Sans-Mono' font-size 11.5";
const CJK_FONT = "font 'Noto-Sans-Mono-CJK-TC' font-size 13.5";
/** The halves of a cell from which and to which each block reaches. */
const BLOCKS: Record<string, [number, number] | undefined> = {
  '▀': [0, 1],
  '▄': [1, 2],
  '█': [0, 2],
};
const FRAME_MS = 80;
const LAST_FRAME_MS = 3000;

interface Screen {
  write(text: string): Promise<void>;
  lit(): {
    x: number;
    y: number;
    text: string;
    color: string | number;
    bold: boolean;
    dim: boolean;
  }[];
}

// The tests have no types, so `require` keeps tsc out of them.
const { Emulator } = require('../test/support/emulator') as {
  Emulator: new (cols: number, rows: number) => Screen;
};

/** The program's output, cut into the frames of the animation. */
function record(): Promise<string[]> {
  const env = {
    TERM: 'xterm-256color',
    COLORTERM: 'truecolor',
    COLORFGBG: '15;0',
    LC_ALL: 'C.UTF-8',
  };
  const program = spawn(process.execPath, ['bin/tmatrix.js', ...ARGS], {
    cols: COLS,
    rows: ROWS,
    env,
  });
  const frames: string[] = [];
  let start: number | undefined;
  program.onData((text) => {
    // A quarter of a frame late, so that no cut falls on the moment of a write.
    start ??= performance.now() - FRAME_MS / 4;
    const index = Math.floor((performance.now() - start) / FRAME_MS);
    frames[index] = (frames[index] ?? '') + text;
  });
  // The last is the terminal being restored.
  return new Promise((resolve) =>
    program.onExit(() => resolve(frames.filter(Boolean).slice(0, -1))),
  );
}

function drawing(screen: Screen): string {
  const commands = screen.lit().map(({ x, y, text, color, bold, dim }) => {
    const fill = String(color).startsWith('#') ? color : '#e8e8e8';
    const block = BLOCKS[text];
    if (block) {
      const [top, bottom] = block.map((half) => (y + half / 2) * CELL_HEIGHT);
      const corners = `${x * CELL_WIDTH},${top} ${(x + 1) * CELL_WIDTH - 1},${bottom - 1}`;
      return `fill '${fill}' fill-opacity 1 stroke none rectangle ${corners}`;
    }
    const at = `${x * CELL_WIDTH},${y * CELL_HEIGHT + BASELINE}`;
    const look = `fill '${fill}' fill-opacity ${dim ? 0.6 : 1} stroke '${bold ? fill : 'none'}'`;
    const font = text < '~' ? LATIN_FONT : CJK_FONT;
    return `${font} ${look} text ${at} '${text}'`;
  });
  return ['stroke-width 0.4', ...commands].join('\n');
}

async function saveAnimation(frames: string[]): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'tmatrix-picture-'));
  const screen = new Emulator(COLS, ROWS);
  const pictures: string[] = [];
  for (const [index, frame] of frames.entries()) {
    await screen.write(frame);
    const path = join(folder, `${index}.mvg`);
    writeFileSync(path, drawing(screen));
    pictures.push(
      '-delay',
      `${(index === frames.length - 1 ? LAST_FRAME_MS : FRAME_MS) / 10}`,
      `mvg:${path}`,
    );
  }
  execFileSync('convert', [
    ...['-size', `${COLS * CELL_WIDTH}x${ROWS * CELL_HEIGHT}`, '-background', 'black', ...pictures],
    ...[
      '+dither',
      '-colors',
      '32',
      '+map',
      '-layers',
      'OptimizeTransparency',
      '-loop',
      '0',
      'docs/reveal.gif',
    ],
  ]);
  rmSync(folder, { recursive: true });
}

void record().then(saveAnimation);
