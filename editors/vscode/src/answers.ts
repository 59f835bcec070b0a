// Shows what the compiler answered, beside the source: text read-only, and the report as a page.
import * as vscode from 'vscode';

const scheme = 'lineup-answer';

export class Answers implements vscode.TextDocumentContentProvider, vscode.Disposable {
  private readonly texts = new Map<string, string>();
  private readonly changed = new vscode.EventEmitter<vscode.Uri>();
  private readonly subscriptions = [
    this.changed,
    vscode.workspace.registerTextDocumentContentProvider(scheme, this),
    vscode.workspace.onDidCloseTextDocument(({ uri }) => this.texts.delete(uri.toString())),
  ];
  private page: vscode.WebviewPanel | undefined;

  get onDidChange(): vscode.Event<vscode.Uri> {
    return this.changed.event;
  }

  provideTextDocumentContent(uri: vscode.Uri): string {
    return this.texts.get(uri.toString()) ?? '';
  }

  async showText(title: string, text: string): Promise<void> {
    const uri = vscode.Uri.from({ scheme, path: `/${title.replaceAll('/', '∕')}` });
    this.texts.set(uri.toString(), text);
    this.changed.fire(uri);
    await vscode.window.showTextDocument(uri, {
      viewColumn: vscode.ViewColumn.Beside,
      preserveFocus: true,
    });
  }

  /** The page is self-contained, so it gets no access to files. */
  showPage(title: string, html: string): void {
    if (!this.page) {
      this.page = vscode.window.createWebviewPanel('lineup', title, vscode.ViewColumn.Beside, {
        enableScripts: true,
        localResourceRoots: [],
        retainContextWhenHidden: true,
      });
      this.page.onDidDispose(() => (this.page = undefined));
    }
    this.page.title = title;
    this.page.webview.html = html;
    this.page.reveal();
  }

  dispose(): void {
    this.page?.dispose();
    for (const subscription of this.subscriptions) subscription.dispose();
  }
}
