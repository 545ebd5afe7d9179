// The coordination view's script. It draws what the extension sends, and passes the user's choices back.
import type { Shown } from '../view-messages';
import { ConflictsPanel } from './conflicts-panel';
import { CoveragePanel } from './coverage-panel';
import { listen, remember, remembered, send } from './host';
import { MapView, type Picked } from './map-view';
import { NetworkTable } from './network-table';
import { badge, changeDetector, notice, part } from './page';
import { PathPanel } from './path-panel';
import { SitePanel } from './site-panel';
import { Tabs } from './tabs';

const wholeNetwork = part<HTMLInputElement>('#whole-network');
const tabs = new Tabs(draw);
const map = new MapView(pick);
const network = new NetworkTable(reveal);
const site = new SitePanel();
const coverage = new CoveragePanel({ onChange: draw, onLook: (place, km) => map.lookAt(place, km), onPick: reveal });
const path = new PathPanel(draw);
const conflicts = new ConflictsPanel({
  onChange: draw,
  onSiteStudy: () => tabs.open('site', { focus: true }),
  onPath: (station) => {
    if (shown) path.aim(shown, station);
    tabs.open('path', { focus: true });
  },
});
const hasHeadingChanged = changeDetector();
let shown: Shown | undefined;

listen((message) => {
  if (message.kind === 'study') return;
  if (message.kind === 'tab') return tabs.open(message.tab);
  shown = message.kind === 'coordination' ? message.shown : undefined;
  part('#message').textContent = message.kind === 'message' ? message.message : '';
  part('main').hidden = !shown;
  draw();
});
wholeNetwork.addEventListener('change', sendScope);
wholeNetwork.checked = remembered().wholeNetwork;
sendScope();

function draw(): void {
  if (!shown) return;
  const { transmitters, transmitter, verdict, notices } = shown;
  const name = transmitters[transmitter]?.name ?? '';
  if (hasHeadingChanged([name, verdict, notices])) {
    Object.assign(part('#transmitter'), { textContent: name, title: name });
    part('#verdict').replaceChildren(badge(verdict));
    part('#notices').replaceChildren(...notices.map(notice));
  }
  network.show(shown);
  if (tabs.current === 'site') site.show(shown);
  else if (tabs.current === 'conflicts') map.show(conflicts.show(shown));
  else if (tabs.current === 'coverage') map.show(coverage.show(shown));
  else map.show(path.show(shown, coverage.hasMapFor(shown) ? coverage.show(shown) : undefined));
}

/** A transmitter leads to its place in the file, and a station to its path. With terrain in view, so does any place. */
function pick({ place, transmitter, station }: Picked): void {
  if (!shown) return;
  if (transmitter && tabs.current !== 'path') return reveal(transmitter.index);
  if (!station && transmitter?.index === shown.transmitter) return;
  if (!station && tabs.current === 'conflicts') return;
  path.aim(shown, station ?? transmitter ?? place);
  map.holdStill(() => tabs.open('path'));
}

function reveal(transmitter: number): void {
  const start = shown?.starts[transmitter];
  if (start) send({ kind: 'reveal', range: { start, end: start } });
}

function sendScope(): void {
  const scope = { wholeNetwork: wholeNetwork.checked };
  remember(scope);
  send({ kind: 'scope', ...scope });
}
