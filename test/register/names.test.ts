import assert from 'node:assert/strict';
import { readExtract } from '../../server/src/register/import/read-extract';
import { decodeSnapshot, encodeSnapshot } from '../../server/src/register/snapshot';
import { IndexedRegister } from '../../server/src/register/tables/indexed-register';
import { extractRows, filesOfRows } from '../support/register-files';
import { temporaryFolder } from '../support/temporary-folder';

const WITHHELD = 'Individual licensee';

/** Every name here is made up. With `format` 1, the names are stored as that format stored them: unsifted. */
async function imported(client, format = 2) {
  const rows = extractRows([{ frequencyHz: 148_987_500, position: { latitude: -33.3, longitude: 149.1 } }]);
  Object.assign(rows['client.csv'][0], client);
  const bytes = encodeSnapshot(await readExtract(temporaryFolder(filesOfRows(rows)), 'test'));
  bytes.writeUInt32LE(format, 8);
  const { about, tables } = decodeSnapshot(bytes);
  return { ...new IndexedRegister(about, tables).licensee('9000002'), bytes };
}

describe("people's names", () => {
  const people = [
    'Jane Sample',
    'SA Sample',
    'WA & JM Sample',
    'Sample, Jane and John',
    'J Sample Family Trust',
    'Jo Church',
  ];
  const organisations = ['Sample Pastoral Pty Ltd', 'Sample P/L', 'Sample Shire Council', 'Sample Amateur Radio Club'];

  it('are withheld under type 6 or no type, and are not in the snapshot', async () => {
    for (const [index, LICENCEE] of people.entries()) {
      const { name, abn, bytes } = await imported({ LICENCEE, ABN: '51824753556', CLIENT_TYPE_ID: index % 2 ? 6 : '' });
      assert.deepEqual([name, abn, bytes.includes(LICENCEE)], [WITHHELD, undefined, false], LICENCEE);
    }
  });

  it("leave an organisation's, by its words, its ACN or its type", async () => {
    const clients = [
      ...organisations.map((LICENCEE) => ({ LICENCEE, CLIENT_TYPE_ID: 6 })),
      { LICENCEE: 'Sample', CLIENT_TYPE_ID: 6, ACN: '004085616' },
      { LICENCEE: 'Sample', CLIENT_TYPE_ID: 5 },
    ];
    for (const client of clients) assert.equal((await imported(client)).name, client.LICENCEE);
  });

  it('are dropped from a line that addresses someone', async () => {
    for (const TRADING_NAME of ['Attn Jane Sample', 'ATTENTION: Jane Sample', 'C/- Jane Sample', 'Mrs Jane Sample']) {
      const { tradingName, bytes } = await imported({ TRADING_NAME });
      assert.deepEqual([tradingName, bytes.includes('Jane')], [undefined, false], TRADING_NAME);
    }
    assert.equal((await imported({ LICENCEE: 'Sample Mine Ltd (Attn J Sample)' })).name, 'Sample Mine Ltd');
    assert.equal((await imported({ TRADING_NAME: 'Attwood Paging' })).tradingName, 'Attwood Paging');
  });

  it('are withheld when a snapshot of format 1 is opened', async () => {
    for (const LICENCEE of people) assert.equal((await imported({ LICENCEE }, 1)).name, WITHHELD);
    const { name, tradingName } = await imported({ LICENCEE: organisations[0], TRADING_NAME: 'Jane Sample' }, 1);
    assert.deepEqual([name, tradingName], [organisations[0], undefined]);
  });
});
