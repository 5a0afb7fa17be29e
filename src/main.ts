import { join } from 'node:path';
import { openContent } from './app/content';
import { Exit } from './app/exit';
import { start } from './app/start';
import { checkFiles, printPoems } from './app/without-screen';
import { completionScript } from './cli/completion';
import { helpText, VERSION } from './cli/help';
import { parseArguments } from './cli/parse';
import { settingsFor } from './cli/settings';
import { print } from './terminal/stdio';

const ANTHOLOGY = join(__dirname, '..', 'poetry');

function answer(text: string): number {
  print(text);
  return 0;
}

async function main(args: string[], exit: Exit): Promise<number> {
  const options = parseArguments(args);
  if (options.help) return answer(`${await helpText()}\n`);
  if (options.version) return answer(`tmatrix ${VERSION}\n`);
  if (options.completion) return answer(completionScript(options.completion));
  const settings = settingsFor(options, process.env);
  const content = openContent(settings, ANTHOLOGY, exit.warn);
  if (options.check) return checkFiles(content.files());
  if (options.print) return printPoems(settings.poetry, content);
  return start(settings, content, exit);
}

const exit = new Exit();
process.on('uncaughtException', exit.withError);
main(process.argv.slice(2), exit).then(exit.withStatus, exit.withError);
