/** The coordination view's page. It may load its own script and style, and nothing else. */
export function viewPage(nonce: string, addressOf: (file: string) => string): string {
  const policy = `default-src 'none'; script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'; img-src data:; base-uri 'none'; form-action 'none'`;
  return `<!doctype html>
<html lang="en-AU">
<head>
  <meta charset="utf-8">
  <meta http-equiv="Content-Security-Policy" content="${policy}">
  <title>Coordination</title>
  <link rel="stylesheet" nonce="${nonce}" href="${addressOf('webview-style.css')}">
</head>
<body>
  <p id="message" role="status">Checking…</p>
  <main hidden>
    <header>
      <h1 id="transmitter" class="cut"></h1>
      <strong id="verdict" class="cut" role="status"></strong>
      <div id="tabs" role="tablist" aria-label="What to show">
        <button id="conflicts-tab" role="tab" aria-controls="conflicts">Conflicts</button>
        <button id="site-tab" role="tab" aria-controls="site">Site study</button>
        <button id="coverage-tab" role="tab" aria-controls="coverage">Coverage</button>
        <button id="path-tab" role="tab" aria-controls="path">Path</button>
      </div>
    </header>
    <div id="work">
      <div id="stage">${MAP}${NETWORK}</div>
      <div id="panels"><div id="notices"></div>${CONFLICTS}${SITE}${COVERAGE}${PATH}</div>
    </div>
  </main>
  <script nonce="${nonce}" src="${addressOf('webview.js')}"></script>
</body>
</html>`;
}

const MAP = `
<section id="map-pane" aria-label="Map">
  <div id="map-frame">
    <div id="map" tabindex="0" role="application"
      aria-label="Map. The arrow keys pan, plus and minus zoom, 0 fits it, and Enter picks its centre."></div>
    <div id="map-buttons">
      <button id="zoom-in" title="Zoom in (+)" aria-label="Zoom in">+</button>
      <button id="zoom-out" title="Zoom out (−)" aria-label="Zoom out">−</button>
      <button id="close-up" title="Zoom to the stations nearby">Near</button>
      <button id="wide" title="Zoom to the outermost ring">Wide</button>
      <button id="fit" title="Fit the map (0)">Fit</button>
    </div>
    <div id="tooltip" role="tooltip" hidden></div>
  </div>
  <div id="map-key"></div>
</section>`;

const NETWORK = `
<section id="network" aria-label="Network">
  <div class="bar">
    <span id="network-tally"></span>
    <label><input id="whole-network" type="checkbox"> Whole network</label>
  </div>
  <div id="network-table" class="scroller"></div>
</section>`;

const CONFLICTS = `
<section id="conflicts" role="tabpanel" aria-labelledby="conflicts-tab">
  <ul id="findings" aria-label="Findings"></ul>
  <h2>Channels</h2>
  <p id="chart-note"></p>
  <div id="grid"><div id="chart"></div><p id="channel"></p></div>
  <section id="ways-out" aria-label="Ways out">
    <button id="find-ways-out" title="Search for a lower power or a nearby site that opens more channels">Find ways out</button>
    <h2>Ways out</h2>
    <div class="status" role="status"></div>
    <div class="result"></div>
  </section>
  <details id="site-list"><summary id="site-count"></summary><ul id="sites"></ul></details>
  <p id="map-note" class="small"></p>
</section>`;

const SITE = `
<section id="site" role="tabpanel" aria-labelledby="site-tab">
  <div class="status" role="status"></div>
  <div class="result">
    <div id="site-summary"></div>
    <div id="site-details">
      <div id="spectrum"></div>
      <p id="product" class="small"></p>
      <div id="product-list">
        <div class="bar">
          <h2 id="product-count" aria-live="polite"></h2>
          <input id="product-filter" type="search" placeholder="Filter" aria-label="Filter the products">
          <label><input id="findings-only" type="checkbox"> Findings only</label>
          <button id="export-products">Export CSV…</button>
        </div>
        <div id="products" class="scroller"></div>
      </div>
      <h2 id="clean-count"></h2>
      <ul id="clean-channels"></ul>
      <h2 id="equipment-count"></h2>
      <div id="equipment" class="scroller"></div>
      <p id="site-basis" class="small"></p>
    </div>
  </div>
</section>`;

const COVERAGE = `
<section id="coverage" role="tabpanel" aria-labelledby="coverage-tab">
  <div class="status" role="status"></div>
  <div class="result">
    <div id="shares"></div>
    <div id="coverage-notes"></div>
    <div class="bar">
      <label id="best-server-choice"><input id="best-server" type="checkbox"> Map the best server</label>
      <label id="options-choice"><input id="show-options" type="checkbox"> Compare heights and powers</label>
      <button id="export-coverage" title="As KML or GeoJSON">Export…</button>
    </div>
    <div id="options"></div>
    <div id="gaps"></div>
    <div id="coverage-table" class="scroller"></div>
    <div id="coverage-basis"></div>
  </div>
</section>`;

const PATH = `
<section id="path" role="tabpanel" aria-labelledby="path-tab">
  <div class="bar">
    <label>To <select id="path-to"></select></label>
  </div>
  <p id="path-hint" class="quiet">Click a station or any place on the map, to see the ground between and the loss.</p>
  <div class="status" role="status"></div>
  <div class="result">
    <div id="path-notes"></div>
    <div id="profile"></div>
    <div id="path-facts"></div>
    <div id="path-basis"></div>
  </div>
</section>`;
