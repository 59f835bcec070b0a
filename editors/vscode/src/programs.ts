// Finds the language server and the compiler.
import * as fs from 'node:fs';
import * as os from 'node:os';
import * as path from 'node:path';
import * as vscode from 'vscode';
import { Failure } from './failure';

export class Programs {
  private readonly bundled: string;

  constructor(extensionPath: string) {
    this.bundled = path.join(extensionPath, 'bin');
  }

  server(): string {
    return locate('lineup-lsp', 'serverPath', [this.bundled]);
  }

  /** Prefers the compiler beside a configured server, as the two come from one build. */
  compiler(): string {
    const server = configuredPath('serverPath');
    const besideServer = server && path.isAbsolute(server) ? [path.dirname(server)] : [];
    return locate('lineup', 'compilerPath', [...besideServer, this.bundled]);
  }
}

type PathSetting = 'serverPath' | 'compilerPath';

/** A setting that names no program is an error: falling back would hide the mistake. */
function locate(name: string, setting: PathSetting, folders: string[]): string {
  const configured = configuredPath(setting);
  const candidates = configured
    ? inFolders(configured, searchPath())
    : inFolders(name, [...folders, ...searchPath()]);
  const found = candidates.find(isProgram);
  if (found) return found;
  throw new Failure(
    configured
      ? `Cannot find ${name}: the setting lineup.${setting} names '${configured}', which is not ` +
          'a program. Correct it, or clear it to use the one inside the extension.'
      : `Cannot find ${name} in the extension or on PATH. Install Lineup, or set ` +
          `lineup.${setting} to the program.`,
    {
      title: 'Open Settings',
      command: 'workbench.action.openSettings',
      arguments: [`lineup.${setting}`],
    },
  );
}

/** An absolute path, or a bare name to look for on PATH, or '' when the setting is empty. */
function configuredPath(setting: PathSetting): string {
  const workspace = vscode.workspace.workspaceFolders?.[0]?.uri.fsPath ?? os.homedir();
  const value = vscode.workspace
    .getConfiguration('lineup')
    .get<string>(setting, '')
    .trim()
    .replace(/^~(?=[/\\])/, () => os.homedir())
    .replace('${workspaceFolder}', () => workspace);
  return path.basename(value) === value ? value : path.resolve(workspace, value);
}

/** Relative entries are left out: they would run a program from whatever folder is open. */
function searchPath(): string[] {
  return (process.env.PATH ?? '').split(path.delimiter).filter((entry) => path.isAbsolute(entry));
}

function inFolders(program: string, folders: string[]): string[] {
  const file = process.platform === 'win32' && !path.extname(program) ? `${program}.exe` : program;
  return path.isAbsolute(file) ? [file] : folders.map((folder) => path.join(folder, file));
}

function isProgram(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}
