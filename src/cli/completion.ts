import type { Option } from '../options/option';
import { flagsOf, OPTIONS, type SHELLS } from './options';

type Entry = [name: string, option: Option];

const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

function bash(entries: Entry[]): string {
  const valueCase = ([name, { value }]: Entry): string[] => {
    if (!value || value.completion === 'file') return [];
    return [
      `    ${flagsOf(name).join('|')}) words=${quoted(value.completion?.join(' ') ?? '')} ;;`,
    ];
  };
  const flags = entries.flatMap(([name]) => flagsOf(name)).filter((flag) => flag !== '-?');
  return `_tmatrix() {
  local current=\${COMP_WORDS[COMP_CWORD]} previous=\${COMP_WORDS[COMP_CWORD-1]} words
  # bash splits --name=value into three words.
  if [[ $current == = ]]; then current=
  elif [[ $previous == = ]]; then previous=\${COMP_WORDS[COMP_CWORD-2]}
  fi
  COMPREPLY=()
  case $previous in
${entries.flatMap(valueCase).join('\n')}
    *)
      if [[ $current != -* ]]; then
        compopt -o filenames 2>/dev/null
        while IFS= read -r words; do COMPREPLY+=("$words"); done < <(compgen -f -- "$current")
        return
      fi
      words=${quoted(flags.join(' '))} ;;
  esac
  local head=\${current%"\${current##*,}"}
  COMPREPLY=($(compgen -P "$head" -W "$words" -- "\${current##*,}"))
}
complete -F _tmatrix tmatrix
`;
}

function zsh(entries: Entry[]): string {
  const specs = entries.flatMap(([name, { value, isOptional, help }]) =>
    flagsOf(name).map((flag) => {
      if (!value) return quoted(`${flag}[${help}]`);
      const { completion } = value;
      const action =
        completion === 'file' ? '_files' : completion ? `(${completion.join(' ')})` : ' ';
      const joint = flag.startsWith('--') ? '=' : '+';
      return quoted(`${flag}${joint}[${help}]${isOptional ? '::' : ':'}${value.name}:${action}`);
    }),
  );
  return `#compdef tmatrix
_tmatrix() {
  _arguments -s -S \\
    ${[...specs, quoted('*:SOURCE:_files')].join(' \\\n    ')}
}
if [[ $funcstack[1] == _tmatrix ]]; then _tmatrix "$@"; else compdef _tmatrix tmatrix; fi
`;
}

function fish(entries: Entry[]): string {
  const line = ([name, { value, isOptional, help }]: Entry): string => {
    const flags = flagsOf(name).map((flag) =>
      flag.startsWith('--') ? `-l ${flag.slice(2)}` : `-s ${quoted(flag[1])}`,
    );
    const words = ['complete -c tmatrix', ...flags, `-d ${quoted(help)}`];
    if (value && !isOptional) words.push(value.completion === 'file' ? '-r -F' : '-x');
    if (typeof value?.completion === 'object') {
      words.push(`-a ${quoted(value.completion.join(' '))}`);
    }
    return `${words.join(' ')}\n`;
  };
  return entries.map(line).join('');
}

/** A script that needs nothing but its shell: no Tab starts Node. */
export function completionScript(shell: (typeof SHELLS)[number]): string {
  return { bash, zsh, fish }[shell](Object.entries(OPTIONS));
}
