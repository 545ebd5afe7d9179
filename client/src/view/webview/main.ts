// The coordination view's script. It draws what the extension sends, and passes the user's choices back.
import type { CoordinationResult } from '../../../../server/src/lsp/protocol/coordination';
import type { FromView, ToView } from '../view-messages';
import { ChartView } from './chart-view';
import { MapView } from './map-view';
import { markerDetails, part, textElement } from './page';

declare function acquireVsCodeApi(): {
  postMessage(message: FromView): void;
  getState(): { wholeNetwork: boolean } | undefined;
  setState(state: { wholeNetwork: boolean }): void;
};

const MOST_LISTED = 200;

const editor = acquireVsCodeApi();
const transmitters = part<HTMLSelectElement>('#transmitter');
const wholeNetwork = part<HTMLInputElement>('#whole-network');
const map = new MapView(reveal);
const chart = new ChartView(({ frequencyHz }) => {
  if (!shown) return;
  const { uri, version, transmitter } = shown;
  editor.postMessage({ kind: 'use', move: { uri, version, transmitter, frequencyHz } });
});
let shown: CoordinationResult | undefined;

window.addEventListener('message', ({ data }: MessageEvent<ToView>) => receive(data));
transmitters.addEventListener('change', () => reveal(transmitters.selectedIndex));
wholeNetwork.addEventListener('change', sendScope);
wholeNetwork.checked = editor.getState()?.wholeNetwork ?? false;
sendScope();

function receive(content: ToView): void {
  const before = JSON.stringify(shown);
  shown = 'coordination' in content ? content.coordination : undefined;
  part('#message').textContent = 'message' in content ? content.message : '';
  part('main').hidden = !shown;
  // Most moves of the cursor change nothing.
  if (shown && JSON.stringify(shown) !== before) show(shown);
}

function show(coordination: CoordinationResult): void {
  const { verdict, notices, map: scene } = coordination;
  transmitters.replaceChildren(...coordination.transmitters.map(({ name }) => textElement('option', name)));
  transmitters.selectedIndex = coordination.transmitter;
  part('#scope').hidden = coordination.transmitters.length === 1 && !wholeNetwork.checked;
  Object.assign(part('#verdict'), { textContent: verdict.text, className: verdict.tone });
  part('#notices').replaceChildren(...notices.map(({ text, tone }) => textElement('p', text, tone)));
  part('#map-note').textContent = coordination.mapNote;
  part('#chart-note').textContent = coordination.chartNote;

  const { length } = scene.stations;
  const more = length > MOST_LISTED ? [textElement('li', `The CSV export has the other ${length - MOST_LISTED}.`)] : [];
  part('#site-count').textContent = `Other sites on the map (${length})`;
  part('#sites').replaceChildren(
    ...scene.stations.slice(0, MOST_LISTED).map((site) => markerDetails('li', site)),
    ...more,
  );
  // The map takes the room that the rest leaves.
  chart.show(coordination.chart);
  map.show(scene, coordination.uri);
}

function reveal(transmitter: number): void {
  const start = shown?.starts[transmitter];
  if (start) editor.postMessage({ kind: 'reveal', ...start });
}

function sendScope(): void {
  const scope = { wholeNetwork: wholeNetwork.checked };
  editor.setState(scope);
  editor.postMessage({ kind: 'scope', ...scope });
}
