/** The graph view's page. It holds nothing from the model: the script fills it in, and only ever as text. */
export function page(source: string, script: string, style: string): string {
  const policy = `default-src 'none'; script-src ${source}; style-src ${source}; base-uri 'none'; form-action 'none'`;
  return `<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="UTF-8">
  <meta http-equiv="Content-Security-Policy" content="${policy}">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <link rel="stylesheet" href="${style}">
  <title>Agon</title>
</head>
<body>
  <header>
    <nav id="tabs" role="tablist"></nav>
    <select id="game" aria-label="Game"></select>
  </header>
  <div id="banner" role="status" hidden><span id="reason"></span><button id="solve">Solve</button></div>
  <div id="bar"><span id="headline"></span><span id="controls"></span></div>
  <main>
    <div id="canvas" tabindex="0" aria-label="Picture. Arrow keys pan, plus and minus zoom, and 0 fits."></div>
    <p id="empty" hidden></p>
    <div id="tools">
      <button id="zoom-in" title="Zoom in (+)" aria-label="Zoom in">+</button>
      <button id="zoom-out" title="Zoom out (-)" aria-label="Zoom out">−</button>
      <button id="fit" title="Show the whole picture (0)">Fit</button>
      <button id="export" title="Save as SVG, DOT or TikZ">Save</button>
    </div>
  </main>
  <footer>
    <p id="notice"></p>
    <div id="legend"></div>
    <div id="play" hidden></div>
  </footer>
  <script src="${script}"></script>
</body>
</html>`;
}
