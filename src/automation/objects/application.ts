import type { Document } from '../../model/document.ts';
import type { Arguments } from '../basic/arguments.ts';
import { fail } from '../basic/faults.ts';
import { ObjectType } from '../basic/object.ts';
import type { Member, VbObject } from '../basic/object.ts';
import { long } from '../basic/variant.ts';
import { idle, itemAmong } from './any-object.ts';
import { documentFor, fileNameOf } from './documents.ts';
import type { World } from './world.ts';

/** The macro's own document and those that it links to. It cannot reach others that the user has open. */
function documentsOf({ home, document }: World): Document[] {
  const all = new Set([home, document]);
  for (const own of all) for (const source of own.sources) all.add(source);
  return [...all];
}

function documentAt(world: World, given: Arguments): VbObject {
  const all = documentsOf(world);
  return documentFor({ world, node: all.find((own) => fileNameOf(own) === given.scalar(0)) ?? itemAmong(all, given) });
}

const DOCUMENTS = new ObjectType<World>(
  'Documents',
  {
    Count: { get: (world) => long(documentsOf(world).length) },
    Item: { takes: 'index', gives: 'PartDocument', get: documentAt },
    Add: {
      takes: 'type',
      gives: 'PartDocument',
      get(world, a) {
        const stem =
          ['Part', 'Product'].find((own) => own.toLowerCase() === a.text(0).toLowerCase()) ??
          fail('noMember', `a document of the type ${a.text(0)}`);
        const taken = world.perform<{ name: string }[]>(world.document, 'document.list').map(({ name }) => name);
        let number = 1;
        while (taken.includes(`${stem}${number}`)) number++;
        world.perform(world.document, 'document.create', { kind: stem.toLowerCase(), name: `${stem}${number}` });
        world.document = world.transaction.host.activeDocument!;
        return documentFor({ world, node: world.document });
      },
    },
  },
  { standIn: 'Item', items: (world) => documentsOf(world).map((node) => documentFor({ world, node })) },
);

const SYSTEM_SERVICE = new ObjectType<World>('SystemService', {
  Print: { takes: 'text', get: ({ transaction }, a) => transaction.say('trace', a.text(0)) },
});

/** Many macros end by fitting the view, which the workbench does by itself. */
const noAction: Member<World> = { takes: '', get() {} };
const VIEWER = new ObjectType<World>('Viewer', { Reframe: noAction, Update: noAction });
const WINDOW = new ObjectType<World>('Window', { ActiveViewer: { gives: 'Viewer', get: (world) => VIEWER.of(world) } });

export const APPLICATION = new ObjectType<World>('Application', {
  Name: { get: () => 'Knurl' },
  ActiveDocument: { gives: 'PartDocument', get: (world) => documentFor({ world, node: world.document }) },
  Documents: { gives: 'Documents', get: (world) => DOCUMENTS.of(world) },
  SystemService: { gives: 'SystemService', get: (world) => SYSTEM_SERVICE.of(world) },
  ActiveWindow: { gives: 'Window', get: (world) => WINDOW.of(world) },
  StatusBar: idle(''),
  RefreshDisplay: idle(true),
  DisplayFileAlerts: idle(false),
  HSOSynchronized: idle(true),
  Visible: idle(true),
});

export const APPLICATION_TYPES = [APPLICATION, DOCUMENTS, SYSTEM_SERVICE, WINDOW, VIEWER];
