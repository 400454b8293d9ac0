import { homedir } from "node:os";
import path from "node:path";
import * as vscode from "vscode";
import { page } from "./page";
import type { FromView, Picture, PictureRequest, Range, Tab, ToView } from "./protocol";
import { isGame, type Server } from "./server";
import type { Status } from "./status";

/** The panel beside the text. It follows the game file that is being edited, and relays the page's requests. */
export class GraphView implements vscode.Disposable {
  private readonly focusChanged = new vscode.EventEmitter<void>();
  readonly onDidChangeFocus = this.focusChanged.event;

  private readonly listeners: vscode.Disposable[];
  private panel: vscode.WebviewPanel | undefined;
  private shown: { document: vscode.TextDocument; game?: string; tab?: Tab } | undefined;
  /** The last news of the document that the page was given. */
  private told: Status | string | undefined;

  constructor(
    private readonly server: Server,
    private readonly home: vscode.Uri,
  ) {
    this.listeners = [
      server.onDidChange(() => this.tellStatus()),
      vscode.window.onDidChangeActiveTextEditor((editor) => {
        if (this.panel && editor && isGame(editor.document) && editor.document !== this.shown?.document) {
          this.follow(editor.document);
        }
      }),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => {
        if (textEditor.document === this.shown?.document) {
          this.tellCursor(textEditor);
        }
      }),
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (document === this.shown?.document && contentChanges.length > 0) {
          this.post({ type: "outdated", reason: "The text has changed.", solvable: true });
        }
      }),
      // The panel stays, since the next file may be about to open in the closed one's place.
      vscode.workspace.onDidCloseTextDocument(() => this.tellStatus()),
    ];
  }

  show(uri: vscode.Uri, game: string | undefined, tab: Tab): void {
    // Asking VS Code to open it would keep it open for minutes after its editor is closed.
    const document = vscode.workspace.textDocuments.find((open) => open.uri.toString() === uri.toString());
    if (document === undefined) {
      throw new Error("That file is not open.");
    }
    this.panel ??= this.createPanel();
    this.panel.reveal(this.panel.viewColumn ?? vscode.ViewColumn.Beside, true);
    this.follow(document, game, tab);
  }

  /** The document whose picture has the focus. */
  focusedDocument(): vscode.Uri | undefined {
    return this.panel?.active ? this.shown?.document.uri : undefined;
  }

  dispose(): void {
    this.panel?.dispose();
    vscode.Disposable.from(this.focusChanged, ...this.listeners).dispose();
  }

  private createPanel(): vscode.WebviewPanel {
    const folder = vscode.Uri.joinPath(this.home, "dist", "view");
    const panel = vscode.window.createWebviewPanel(
      "agon.graph",
      "Graph",
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      { enableScripts: true, enableForms: false, retainContextWhenHidden: true, localResourceRoots: [folder] },
    );
    const address = (file: string) => panel.webview.asWebviewUri(vscode.Uri.joinPath(folder, file)).toString();
    panel.iconPath = vscode.Uri.joinPath(this.home, "media", "file.svg");
    panel.webview.html = page(panel.webview.cspSource, address("main.js"), address("style.css"));
    panel.webview.onDidReceiveMessage((message: FromView) =>
      this.receive(message).catch((error) => vscode.window.showErrorMessage(messageOf(error))),
    );
    panel.onDidChangeViewState(() => this.focusChanged.fire());
    panel.onDidDispose(() => {
      this.panel = undefined;
      this.shown = undefined;
      this.focusChanged.fire();
    });
    return panel;
  }

  private follow(document: vscode.TextDocument, game?: string, tab?: Tab): void {
    this.shown = { document, game, tab };
    if (this.panel) {
      this.panel.title = `Graph: ${path.posix.basename(document.uri.path)}`;
    }
    this.post({ type: "show", uri: document.uri.toString(), game, tab });
    this.told = undefined;
    this.tellStatus();
  }

  private tellStatus(): void {
    const status = this.shown && this.server.statusOf(this.shown.document.uri);
    const news = this.shown?.document.isClosed ? "closed" : (status ?? this.server.state);
    if (news === this.told) {
      return;
    }
    this.told = news;
    if (news === "closed") {
      this.post({ type: "outdated", reason: "The file is closed.", solvable: false });
    } else if (this.server.state === "stopped") {
      this.post({ type: "outdated", reason: "The server is not running.", solvable: false });
    } else if (this.server.state === "starting" || status?.state === "solving") {
      this.post({ type: "outdated", reason: "Solving…", solvable: false });
    } else if (status?.state === "outdated") {
      this.post({ type: "outdated", reason: "The text has changed.", solvable: true });
    } else {
      this.post({ type: "refresh" });
    }
  }

  private tellCursor(editor: vscode.TextEditor): void {
    const { line, character } = editor.selection.active;
    this.post({ type: "cursor", position: { line, character } });
  }

  private async receive(message: FromView): Promise<void> {
    if (this.shown === undefined) {
      return;
    }
    const { document, game, tab } = this.shown;
    switch (message.type) {
      case "ready":
        return this.follow(document, game, tab);
      case "request":
        return this.ask(document, message.method, message.parameters).then(
          (result) => this.post({ type: "reply", id: message.id, result }),
          (error) => this.post({ type: "reply", id: message.id, error: messageOf(error) }),
        );
      case "reveal":
        return reveal(document, message.range);
      case "export":
        return this.save(document, message.request);
      case "solve":
        return this.server.execute("agon.server.solve", document.uri.toString());
    }
  }

  /** An answer about a text that has changed meanwhile is dropped. */
  private async ask<Result>(document: vscode.TextDocument, method: string, parameters: object): Promise<Result | null> {
    const version = document.version;
    const result = await this.server.request<Result>(`agon/${method}`, { ...parameters, uri: document.uri.toString() });
    return document.version === version ? result : null;
  }

  private async save(document: vscode.TextDocument, request: PictureRequest): Promise<void> {
    const folder = document.isUntitled
      ? (vscode.workspace.workspaceFolders?.[0]?.uri ?? vscode.Uri.file(homedir()))
      : vscode.Uri.joinPath(document.uri, "..");
    const target = await vscode.window.showSaveDialog({
      defaultUri: vscode.Uri.joinPath(folder, `${request.game}-${request.subject}.svg`),
      filters: { SVG: ["svg"], Graphviz: ["dot", "gv"], "TikZ picture": ["tikz"], "LaTeX document": ["tex"] },
    });
    if (target === undefined) {
      return;
    }
    const picture = await this.ask<Picture>(document, "picture", { ...request, fileName: target.path });
    if (picture?.drawing === undefined) {
      throw new Error(picture?.notice ?? "The text has changed. Solve it, and save the picture again.");
    }
    await vscode.workspace.fs.writeFile(target, Buffer.from(picture.drawing));
  }

  private post(message: ToView): void {
    void this.panel?.webview.postMessage(message);
  }
}

async function reveal(document: vscode.TextDocument, { start, end }: Range): Promise<void> {
  const visible = vscode.window.visibleTextEditors.find((editor) => editor.document === document);
  await vscode.window.showTextDocument(document, {
    viewColumn: visible?.viewColumn ?? vscode.ViewColumn.One,
    selection: new vscode.Range(start.line, start.character, end.line, end.character),
    preserveFocus: true,
  });
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
