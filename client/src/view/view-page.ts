import { randomUUID } from 'node:crypto';
import * as vscode from 'vscode';

/** The coordination view's page. It may load its own script and style, and nothing else. */
export function viewPage(webview: vscode.Webview, folder: vscode.Uri): string {
  const nonce = randomUUID();
  const address = (name: string): string => webview.asWebviewUri(vscode.Uri.joinPath(folder, name)).toString();
  const policy = `default-src 'none'; script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'; base-uri 'none'; form-action 'none'`;
  return `<!doctype html>
<html lang="en-AU">
<head>
  <meta charset="utf-8">
  <meta http-equiv="Content-Security-Policy" content="${policy}">
  <title>Coordination</title>
  <link rel="stylesheet" nonce="${nonce}" href="${address('webview-style.css')}">
</head>
<body>
  <p id="message" role="status">Checking…</p>
  <main hidden>
    <header>
      <select id="transmitter" aria-label="Transmitter"></select>
      <strong id="verdict" role="status"></strong>
      <label id="scope"><input id="whole-network" type="checkbox"> Whole network</label>
    </header>
    <div id="notices"></div>
    <div id="map-frame">
      <div id="map" tabindex="0" role="application"
        aria-label="Map. The arrow keys pan, plus and minus zoom, and 0 resets. Its sites are listed after the chart."></div>
      <div id="tooltip" role="tooltip" hidden></div>
    </div>
    <div id="map-footer">
      <div id="map-key"></div>
      <button id="zoom-in" title="Zoom in (+)" aria-label="Zoom in">+</button>
      <button id="zoom-out" title="Zoom out (−)" aria-label="Zoom out">−</button>
      <button id="close-up" title="Zoom to the innermost ring">Close-up</button>
      <button id="reset" title="Reset the map (0)">Reset</button>
    </div>
    <p id="map-note"></p>
    <p id="chart-note"></p>
    <div id="chart"></div>
    <p id="channel"></p>
    <details><summary id="site-count"></summary><ul id="sites"></ul></details>
  </main>
  <script nonce="${nonce}" src="${address('webview.js')}"></script>
</body>
</html>`;
}
