import * as vscode from "vscode";
import { type Example, readExamples } from "./examples";
import { GraphView } from "./graphView";
import { JAVA_SETTING } from "./java";
import { isGame, Server } from "./server";
import { StatusBar } from "./statusBar";

let running: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const server = new Server(context.asAbsolutePath("dist/agon.jar"));
  const statusBar = new StatusBar(server);
  const graph = new GraphView(server, context.extensionUri);
  const showStatus = () => statusBar.show(graph.focusedDocument() ?? activeGame());

  /** A command on the file that a lens or a menu names, or else on the one that the user is looking at. */
  const onGame = (action: (uri: vscode.Uri, game?: string) => unknown) => (target?: unknown, game?: unknown) => {
    const uri = asUri(target) ?? activeGame() ?? graph.focusedDocument() ?? lastOpenGame();
    return uri === undefined
      ? vscode.window.showInformationMessage("Open a .game file first, or run “Agon: New Game from Example”.")
      : action(uri, typeof game === "string" ? game : undefined);
  };
  const commands = {
    "agon.solve": onGame((uri) => server.execute("agon.server.solve", uri.toString())),
    "agon.showGraph": onGame((uri, game) => graph.show(uri, game, "arena")),
    "agon.play": onGame((uri, game) => graph.show(uri, game, "play")),
    "agon.convertToAgon": onGame(async (uri) => showModel(await server.execute("agon.server.convert", uri.toString()))),
    "agon.newFromExample": () => newFromExample(context.asAbsolutePath("dist/examples")),
    "agon.restart": () => server.restart(),
    "agon.showOutput": () => server.output.show(true),
  };

  context.subscriptions.push(
    statusBar,
    graph,
    ...Object.entries(commands).map(([id, run]) => vscode.commands.registerCommand(id, run)),
    server.onDidChange(showStatus),
    graph.onDidChangeFocus(showStatus),
    vscode.window.onDidChangeActiveTextEditor(showStatus),
    // A change of language closes the document and opens it again.
    vscode.workspace.onDidOpenTextDocument(showStatus),
    vscode.workspace.onDidCloseTextDocument((document) => server.forget(document.uri)),
    vscode.workspace.onDidChangeConfiguration((event) =>
      event.affectsConfiguration(JAVA_SETTING)
        ? server.restart()
        : event.affectsConfiguration("agon") && server.configure(),
    ),
  );
  running = server;
  void server.restart();
}

export function deactivate(): Promise<void> | undefined {
  return running?.stop();
}

function activeGame(): vscode.Uri | undefined {
  const document = vscode.window.activeTextEditor?.document;
  return document && isGame(document) ? document.uri : undefined;
}

/** For the buttons of the walkthrough, which is itself the active editor. */
function lastOpenGame(): vscode.Uri | undefined {
  const visible = vscode.window.visibleTextEditors.map((editor) => editor.document);
  return [...vscode.workspace.textDocuments, ...visible].findLast(isGame)?.uri;
}

function asUri(target: unknown): vscode.Uri | undefined {
  return typeof target === "string" ? vscode.Uri.parse(target) : target instanceof vscode.Uri ? target : undefined;
}

async function newFromExample(folder: string): Promise<void> {
  const examples = await readExamples(folder);
  const items = examples.flatMap((example, index): (vscode.QuickPickItem & { example?: Example })[] => [
    ...(example.family === examples[index - 1]?.family
      ? []
      : [{ label: example.family, kind: vscode.QuickPickItemKind.Separator }]),
    { label: example.name, detail: example.summary, example },
  ]);
  const picked = await vscode.window.showQuickPick(items, {
    placeHolder: "Start from an example",
    matchOnDetail: true,
  });
  if (picked?.example) {
    await showModel(picked.example.text);
  }
}

async function showModel(content: string): Promise<void> {
  await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ language: "agon", content }));
}
