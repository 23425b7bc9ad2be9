import { Component } from '../../design/product/component.ts';
import type { Document } from '../../model/document.ts';
import type { Node } from '../../model/node.ts';
import type { PropertyName } from '../../model/properties.ts';
import { textOf } from '../basic/coercion.ts';
import { fail, Fault } from '../basic/faults.ts';
import { NOTHING } from '../basic/object.ts';
import type { Member, Members, VbObject } from '../basic/object.ts';
import { ANY_OBJECT, APPLICATION_OF, collection, itemAmong, named, nodeIn, nodeType, view } from './any-object.ts';
import { BODY_MEMBERS, inWorkOf } from './bodies.ts';
import { PARAMETERS } from './parameters.ts';
import { referenceNamed, referenceTo } from './references.ts';
import { RELATIONS } from './relations.ts';
import { SELECTION } from './selection.ts';
import { update } from './update.ts';
import type { Held } from './world.ts';

export const fileNameOf = ({ name, documentKind }: Document) =>
  `${name}.${documentKind === 'part' ? 'CATPart' : 'CATProduct'}`;

const activating = (active: boolean): Member<Held> => ({
  takes: 'object',
  get: ({ world }, a) => world.change(nodeIn(a.value(0)), 'node.edit', { active }),
});
const plane = (name: string): Member<Held> => ({ get: ({ world, node }) => world.objectFor(node.child(name)!) });
const byName = (takes: string): Member<Held> => ({
  takes,
  gives: 'Reference',
  get: ({ world, node }, a) => referenceNamed(world, node, a.text(0)),
});

const ORIGIN_ELEMENTS = nodeType('OriginElements', {
  PlaneXY: plane('xy plane'),
  PlaneYZ: plane('yz plane'),
  PlaneZX: plane('zx plane'),
});

export const PART = nodeType<Document>('Part', {
  ...ANY_OBJECT,
  ...BODY_MEMBERS,
  Parent: { gives: 'PartDocument', get: (held): VbObject => documentFor(held) },
  Parameters: view(PARAMETERS),
  Relations: view(RELATIONS),
  OriginElements: view(ORIGIN_ELEMENTS),
  MainBody: { gives: 'Body', get: ({ world, node }) => world.objectFor(node.child('PartBody')!) },
  InWorkObject: {
    get: (held) => held.world.objectFor(inWorkOf(held)),
    set: ({ world }, value) => (world.inWork = nodeIn(value)),
  },
  Update: { takes: '', get: (held) => update(held) },
  UpdateObject: { takes: 'object', get: (held, a) => update(held, nodeIn(a.value(0))) },
  FindObjectByName: {
    takes: 'name',
    get({ world, node }, a) {
      const found = named(node.subtree(), a.text(0));
      return found ? world.objectFor(found) : NOTHING;
    },
  },
  CreateReferenceFromObject: { takes: 'object', gives: 'Reference', get: (_, a) => referenceTo(a.value(0)) },
  CreateReferenceFromGeometry: { takes: 'object', gives: 'Reference', get: (_, a) => referenceTo(a.value(0)) },
  CreateReferenceFromName: byName('name'),
  CreateReferenceFromBRepName: byName('name, context'),
  Activate: activating(true),
  Inactivate: activating(false),
  IsInactive: {
    takes: 'object',
    get: (_, a) => (nodeIn(a.value(0)).child('Activity') as { value?: unknown } | undefined)?.value === false,
  },
});

/** A component answers for the document that it stands for. */
const referred = ({ world, node }: Held): Held<Document> => ({
  world,
  node:
    node instanceof Component ? (node.linked ?? fail('notSet', `the file of ${node.name} is missing`)) : node.document,
});

const property = (name: PropertyName): Member<Held> => ({
  get: (held) => referred(held).node.properties.text(name),
  set: (held, value) =>
    held.world.change(referred(held).node.properties.parameter(name), 'parameter.set', { value: textOf(value) }),
});

const PRODUCTS = collection('Products', {
  gives: 'Product',
  nodes: ({ node }) => node.children.filter((child) => child instanceof Component),
});

export const PRODUCT = nodeType<Node>('Product', {
  ...ANY_OBJECT,
  Parent: {
    get: ({ world, node }): VbObject =>
      node.parent ? PRODUCTS.of({ world, node: node.parent }) : documentFor({ world, node: node.document }),
  },
  Parameters: { gives: 'Parameters', get: (held) => PARAMETERS.of(referred(held)) },
  Relations: { gives: 'Relations', get: (held) => RELATIONS.of(referred(held)) },
  Products: { gives: 'Products', get: (held) => PRODUCTS.of(referred(held)) },
  ReferenceProduct: { gives: 'Product', get: (held): VbObject => PRODUCT.of(referred(held)) },
  Update: { takes: '', get: (held) => update(referred(held)) },
  PartNumber: property('Part Number'),
  Revision: property('Revision'),
  Definition: property('Definition'),
  Nomenclature: property('Nomenclature'),
  DescriptionRef: property('Description'),
});

const DOCUMENT: Members<Held<Document>> = {
  Name: { get: ({ node }) => fileNameOf(node) },
  FullName: { get: ({ node }) => fileNameOf(node) },
  Path: { get: () => '' },
  Product: view<Node>(PRODUCT),
  Application: APPLICATION_OF,
  Parent: { gives: 'Documents', get: ({ world }) => world.application.get('Documents') },
  GetItem: {
    takes: 'name',
    gives: 'Product',
    // Recorded macros reach the product by the document's name or its part number.
    get({ world, node }, a) {
      const isRoot = ['', node.name, node.properties.text('Part Number')].includes(a.text(0));
      return isRoot ? PRODUCT.of({ world, node }) : world.objectFor(itemAmong(node.subtree(), a));
    },
  },
  Selection: { gives: 'Selection', get: ({ world }) => SELECTION.of(world) },
  Activate: { takes: '', get: ({ world, node }) => void (world.document = node) },
};

const PART_DOCUMENT = nodeType('PartDocument', { ...DOCUMENT, Part: view(PART) });
const PRODUCT_DOCUMENT = nodeType('ProductDocument', {
  ...DOCUMENT,
  Part: {
    // Macros tell a product from a part by this error, so its code is not `unsupported`, which would warn.
    get({ node }) {
      throw new Fault(438, 'type', `${node.name} is a product, and has no Part.`);
    },
  },
});

export const documentFor = (held: Held<Document>) =>
  (held.node.documentKind === 'part' ? PART_DOCUMENT : PRODUCT_DOCUMENT).of(held);

export const DOCUMENT_TYPES = [PART_DOCUMENT, PRODUCT_DOCUMENT, PART, PRODUCT, PRODUCTS, ORIGIN_ELEMENTS, SELECTION];
