import { Uri, type Webview } from 'vscode';

/** The page holds nothing from the user's files: its script adds the names, as text. */
export function graphPage(webview: Webview, assets: Uri): string {
  const asset = (name: string): string => webview.asWebviewUri(Uri.joinPath(assets, name)).toString();
  const policy = `default-src 'none'; script-src ${webview.cspSource}; style-src ${webview.cspSource}`;
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <title>Bean graph</title>
    <link rel="stylesheet" href="${asset('graph.css')}">
  </head>
  <body>
    <header>
      <input id="find" type="search" placeholder="Find a bean" aria-label="Find a bean">
      <span id="summary" role="status"></span>
      <button id="zoom-out" title="Zoom out" aria-label="Zoom out">−</button>
      <button id="zoom-in" title="Zoom in" aria-label="Zoom in">+</button>
      <button id="fit" title="Fit the whole graph">Fit</button>
    </header>
    <main id="viewport"></main>
    <footer>
      <span>
        Click a bean to open it. Shift-click shows its neighbourhood.
        <strong id="dense" hidden>This graph is dense: point at a bean to see all of its references.</strong>
      </span>
    </footer>
    <script src="${asset('graph.js')}"></script>
  </body>
</html>`;
}
