import * as vscode from "vscode";
import type { Server } from "./server";
import { appearance } from "./status";

/** Shows the state of the game file that the user is working on. */
export class StatusBar implements vscode.Disposable {
  private readonly item = vscode.window.createStatusBarItem("agon.status", vscode.StatusBarAlignment.Left);

  constructor(private readonly server: Server) {
    this.item.name = "Agon";
  }

  show(uri: vscode.Uri | undefined): void {
    if (uri === undefined) {
      this.item.hide();
      return;
    }
    const { text, tooltip, command, alarm } = appearance(this.server.state, this.server.statusOf(uri));
    this.item.text = text;
    this.item.tooltip = tooltip;
    this.item.command = command;
    this.item.backgroundColor = alarm && new vscode.ThemeColor(`statusBarItem.${alarm}Background`);
    this.item.show();
  }

  dispose(): void {
    this.item.dispose();
  }
}
