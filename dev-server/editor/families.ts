/** Editors that take a place in the same way. */
export interface Family {
  /** Of the names that `nameOf` gives. */
  names: RegExp;
  template: readonly string[];
  /** It draws in the terminal that it is started from. */
  terminal?: boolean;
}

const VIM = ['+call cursor({line}, {column})', '{file}'];
const PLUS = ['+{line}:{column}', '{file}'];
const SUFFIX = ['{file}:{line}:{column}'];
const FLAGS = ['--line', '{line}', '--column', '{column}', '{file}'];

export const JETBRAINS: Family = {
  names:
    /^(?:jetbrains-)?(?:idea|intellij-idea|webstorm|phpstorm|pycharm|rubymine|goland|rider|clion|rustrover|datagrip|dataspell|appcode|aqua|studio|android-studio)(?:-(?:ce|community|ultimate|professional|edition|eap))*(?:64|\d)?$/,
  template: FLAGS,
};

const FAMILIES: Family[] = [
  {
    names:
      /^(?:code|vscode|visual-studio-code|codium|vscodium|cursor|windsurf|trae|kiro|positron|antigravity|void)(?:-(?:insiders|exploration|oss|next|nightly|cn|ide))?$/,
    template: ['-r', '-g', ...SUFFIX],
  },
  JETBRAINS,
  { names: /^(?:zed|zeditor|zedit)(?:-(?:editor|preview|nightly))?$/, template: SUFFIX },
  { names: /^(?:subl|sublime|sublime-text)(?:-?\d|-dev)?$/, template: SUFFIX },
  { names: /^(?:atom|atom-beta|pulsar|wstorm|charm)$/, template: SUFFIX },
  { names: /^(?:mate|rmate|mine)$/, template: ['--line', '{line}', '{file}'] },
  { names: /^notepad\+\+$/, template: ['-n{line}', '-c{column}', '{file}'] },
  { names: /^(?:gvim|mvim|macvim)$/, template: VIM },
  { names: /^(?:emacs|emacsclient|emacsclientw|runemacs)(?:-gtk|-lucid)?$/, template: PLUS },
  { names: /^(?:vim|nvim|vimx|vim\.(?:basic|nox|gtk3))$/, template: VIM, terminal: true },
  { names: /^(?:vi|vim\.tiny|joe|mg)$/, template: ['+{line}', '{file}'], terminal: true },
  { names: /^nano$/, template: ['+{line},{column}', '{file}'], terminal: true },
  { names: /^(?:micro|kak|emacs-nox)$/, template: PLUS, terminal: true },
  { names: /^(?:hx|helix)$/, template: SUFFIX, terminal: true },
];

/** By the launcher's name, else by the macOS bundle that it is in, as Zed's `cli` is. */
export function familyOf(program: string): Family | undefined {
  const bundle = /([^/]+)\.app\/Contents\//i.exec(program)?.[1];
  return familyNamed(nameOf(program)) ?? (bundle ? familyNamed(nameOf(bundle)) : undefined);
}

function familyNamed(name: string): Family | undefined {
  return FAMILIES.find(({ names }) => names.test(name));
}

/** `Code - Insiders.exe` is `code-insiders`, and `Cursor-1.2-x86_64.AppImage` is `cursor`. */
export function nameOf(program: string): string {
  return program
    .toLowerCase()
    .replace(/^.*[\\/](?=.)|\/$/g, '')
    .replace(/\.(?:exe|com|cmd|bat|sh|app|appimage)$/, '')
    .replace(/^(?:com|dev|io|org)\.\w+\./, '')
    .replace(/[\s_-]+/g, '-')
    .replace(/-(?:v?\d+\.\d|linux).*$/, '');
}
