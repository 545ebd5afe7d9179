// The findings, the channels and the ways out.
import { viewHolding, viewOf } from '../../../../server/src/drawing/viewport';
import type { Shown } from '../view-messages';
import { ChartView } from './chart-view';
import { FindingsList, type FindingActions } from './findings-list';
import { send } from './host';
import type { MapContent } from './map-view';
import { changeDetector, make, markerDetails, part } from './page';
import { WaysOutList } from './ways-out';

const MOST_LISTED = 200;

export class ConflictsPanel {
  private shown: Shown | undefined;
  private readonly findings: FindingsList;
  private readonly waysOut = new WaysOutList();
  private readonly chart = new ChartView(({ frequencyHz }) => {
    if (!this.shown) return;
    const { uri, version, transmitter } = this.shown;
    send({ kind: 'use', move: { uri, version, transmitter, frequencyHz } });
  });
  private readonly hasChanged = changeDetector();

  constructor(actions: FindingActions) {
    this.findings = new FindingsList(actions);
  }

  show(shown: Shown): MapContent {
    this.shown = shown;
    const { chart, chartNote, map, mapNote } = shown;
    this.findings.show(shown);
    this.waysOut.show(shown);
    part('#chart-note').textContent = chartNote;
    part('#map-note').textContent = mapNote;
    if (this.hasChanged([chart, map.stations])) {
      this.chart.show(chart);
      listSites(map.stations);
    }
    return this.mapFor(shown);
  }

  /** A finding that is picked has the map to itself. */
  private mapFor({ uri, map, transmitter }: Shown): MapContent {
    const { picked } = this.findings;
    const layers = { selected: transmitter };
    const centre = (map.focus ?? map.transmitters.find(({ index }) => index === transmitter))?.position;
    if (!picked || picked.stations.length === 0)
      return { scene: map, layers, subject: JSON.stringify([uri, map.focus?.position]) };
    const scene = { ...map, stations: picked.stations };
    const places = picked.stations.map(({ position }) => position);
    return {
      scene,
      layers,
      subject: JSON.stringify([uri, centre, picked.id]),
      fit: (size) => (centre ? viewHolding(centre, places, size) : viewOf(scene, size)),
    };
  }
}

function listSites(stations: Shown['map']['stations']): void {
  const more = stations.length - MOST_LISTED;
  part('#site-list').hidden = stations.length === 0;
  part('#site-count').textContent = `Other sites on the map (${stations.length})`;
  part('#sites').replaceChildren(
    ...stations.slice(0, MOST_LISTED).map((site) => markerDetails('li', site)),
    ...(more > 0 ? [make('li', '', `The CSV export has the other ${more}.`)] : []),
  );
}
