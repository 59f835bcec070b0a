// Tasks of type `lineup`: those offered for the open model, and those written in tasks.json.
import * as path from 'node:path';
import * as vscode from 'vscode';
import { modelName } from './compiler';
import { Programs } from './programs';
import { Server } from './server';
import { checkFlags } from './settings';

interface Definition extends vscode.TaskDefinition {
  command: string;
  paths?: string[];
  output?: string;
  directory?: string;
}

export class Tasks implements vscode.TaskProvider {
  constructor(
    private readonly programs: Programs,
    private readonly server: Server,
  ) {}

  async provideTasks(): Promise<vscode.Task[]> {
    const source = await currentSource();
    const folder = source && vscode.workspace.getWorkspaceFolder(source);
    if (!folder) return [];

    // Relative paths keep a task usable by others once it is saved into tasks.json.
    const model = await this.server.modelOf(source);
    const relative = (from: string, to: string) => path.relative(from, path.resolve(from, to));
    const common = {
      type: 'lineup',
      directory: relative(folder.uri.fsPath, model.directory) || '.',
      paths: model.paths.map((each) => relative(model.directory, each) || '.'),
    };
    const name = modelName(model);
    return [
      this.task(`check ${name}`, { ...common, command: 'check' }, folder),
      this.task(
        `build ${name}.stp`,
        { ...common, command: 'build', output: `${name}.stp` },
        folder,
      ),
    ];
  }

  resolveTask({ name, definition, scope }: vscode.Task): vscode.Task | undefined {
    const folder = typeof scope === 'object' ? scope : vscode.workspace.workspaceFolders?.[0];
    return folder && this.task(name, definition as Definition, folder);
  }

  private task(name: string, definition: Definition, folder: vscode.WorkspaceFolder): vscode.Task {
    const { command, output, paths = [], directory = '.' } = definition;
    const execution = new vscode.ProcessExecution(
      this.programs.compiler(),
      [command, ...checkFlags(), ...(output ? ['-o', output] : []), '--', ...paths],
      { cwd: path.resolve(folder.uri.fsPath, directory) },
    );
    const task = new vscode.Task(definition, folder, name, 'lineup', execution, '$lineup');
    task.group = vscode.TaskGroup.Build;
    return task;
  }
}

/** The file being edited, or else any source file of the workspace. */
async function currentSource(): Promise<vscode.Uri | undefined> {
  const document = vscode.window.activeTextEditor?.document;
  if (document?.languageId === 'lineup') return document.uri;
  return (await vscode.workspace.findFiles('**/*.lineup', undefined, 1))[0];
}
