import * as vscode from "vscode";
import { LanguageClient, State } from "vscode-languageclient/node";
import { describeFailure, describeMiss, findJava, JAVA_SETTING } from "./java";
import type { ServerState, Status } from "./status";
import { padTables } from "./tables";

const DOCUMENTS = ["agon", "agon-pgsolver", "agon-hoa", "agon-gambit", "agon-prism"].flatMap((language) => [
  { language, scheme: "file" },
  { language, scheme: "untitled" },
]);

export function isGame(document: vscode.TextDocument): boolean {
  return vscode.languages.match(DOCUMENTS, document) > 0;
}

// The JVM's own warnings go to standard output by default, where they would corrupt the protocol.
const JVM_OPTIONS = ["-Xlog:disable", "-Xlog:all=warning:stderr", "-XX:+UseSerialGC", "-Xms32m"];

/** The language server's process, and what it last said about each document. */
export class Server {
  readonly output = vscode.window.createOutputChannel("Agon", { log: true });
  state: ServerState = "starting";

  private readonly changed = new vscode.EventEmitter<void>();
  /** Fires when the server starts or stops, and when the status of a document changes. */
  readonly onDidChange = this.changed.event;

  private readonly statuses = new Map<string, Status>();
  private client: LanguageClient | undefined;
  /** Starts and stops wait for each other, so that there is never a second process. */
  private transition = Promise.resolve();

  constructor(private readonly jar: string) {}

  /** Starts a new process. After a crash the language client does this by itself, unless crashes keep coming. */
  restart(): Promise<void> {
    this.transition = this.transition.then(() => this.end()).then(() => this.launch());
    return this.transition;
  }

  stop(): Promise<void> {
    this.transition = this.transition.then(() => this.end());
    return this.transition;
  }

  /** Passes the limits on. A server that is not running gets them when it starts. */
  async configure(): Promise<void> {
    await this.transition;
    if (this.state === "running") {
      await this.client?.sendNotification("workspace/didChangeConfiguration", { settings: { agon: limits() } });
    }
  }

  statusOf(uri: vscode.Uri): Status | undefined {
    return this.statuses.get(uri.toString());
  }

  forget(uri: vscode.Uri): void {
    this.statuses.delete(uri.toString());
  }

  async request<Result>(method: string, parameters: object): Promise<Result> {
    await this.transition;
    if (this.client === undefined || this.state === "stopped") {
      throw new Error("The Agon server is not running. Run “Agon: Restart Server”.");
    }
    return this.client.sendRequest<Result>(method, parameters);
  }

  execute<Result>(command: string, ...args: string[]): Promise<Result> {
    return this.request("workspace/executeCommand", { command, arguments: args });
  }

  private async launch(): Promise<void> {
    this.enter("starting");
    const java = await this.chooseJava();
    if (java === undefined) {
      this.enter("stopped");
      return;
    }
    const client = new LanguageClient(
      "agon",
      "Agon",
      { command: java, args: [...JVM_OPTIONS, "-jar", this.jar, "lsp"] },
      {
        documentSelector: DOCUMENTS,
        outputChannel: this.output,
        middleware: {
          provideHover: async (document, position, token, next) => padded(await next(document, position, token)),
        },
        initializationOptions: () => ({ agon: limits(), graphView: true }),
      },
    );
    client.onDidChangeState(({ newState }) =>
      this.enter(newState === State.Running ? "running" : newState === State.Starting ? "starting" : "stopped"),
    );
    client.onNotification("agon/status", (status: Status) => {
      this.statuses.set(vscode.Uri.parse(status.uri).toString(), status);
      this.changed.fire();
    });
    this.client = client;
    try {
      await client.start();
    } catch (error) {
      this.output.error(`The server did not start: ${error}`);
      this.enter("stopped");
    }
  }

  private async end(): Promise<void> {
    const client = this.client;
    this.client = undefined;
    if (client?.needsStop()) {
      await client.dispose().catch((error) => this.output.warn(`The server did not stop in good order: ${error}`));
    }
  }

  private async chooseJava(): Promise<string | undefined> {
    const { java, misses } = await findJava(vscode.workspace.getConfiguration().get(JAVA_SETTING) ?? "", process.env);
    if (java === undefined) {
      this.output.error(describeFailure(misses));
      void offerSetting(vscode.window.showErrorMessage, describeFailure(misses));
      return undefined;
    }
    const ignored = misses.find((miss) => miss.origin === JAVA_SETTING);
    if (ignored) {
      void offerSetting(vscode.window.showWarningMessage, `${describeMiss(ignored)} Agon uses "${java.executable}".`);
    }
    this.output.info(`Java ${java.version}: ${java.executable}`);
    return java.executable;
  }

  private enter(state: ServerState): void {
    this.state = state;
    if (state !== "running") {
      this.statuses.clear();
    }
    this.changed.fire();
  }
}

function padded(hover: vscode.Hover | null | undefined) {
  for (const part of hover?.contents ?? []) {
    if (part instanceof vscode.MarkdownString) {
      part.value = padTables(part.value);
    }
  }
  return hover;
}

function limits() {
  const settings = vscode.workspace.getConfiguration("agon");
  return Object.fromEntries(["timeLimit", "maxVertices", "maxEdges"].map((name) => [name, settings.get(name)]));
}

async function offerSetting(show: (message: string, button: string) => Thenable<unknown>, message: string) {
  if (await show(message, "Open Setting")) {
    await vscode.commands.executeCommand("workbench.action.openSettings", JAVA_SETTING);
  }
}
