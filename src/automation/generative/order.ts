import { Body } from '../../design/body/body.ts';
import { Extract } from '../../design/measure/extract.ts';
import { featureAbove } from '../../design/solid-shape.ts';
import type { SolidShape } from '../../design/solid-shape.ts';
import { makersOf } from '../../design/stable-names.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import type { ElementReference } from '../../geometry/kernel.ts';
import { newParameter } from '../../knowledge/datum/datum.ts';
import { EXPRESSION_FORM } from '../../knowledge/script/forms.ts';
import { Script } from '../../knowledge/script/script.ts';
import type { Span } from '../../language/diagnostic.ts';
import { isValueType } from '../../language/types.ts';
import type { Node } from '../../model/node.ts';
import { withArticle } from '../../units/number-type.ts';
import { GEOMETRY_TYPES } from '../../units/value.ts';
import type { ValueType } from '../../units/value.ts';
import { elementIn, isElementName } from './elements.ts';
import { Frame, nearest } from './frame.ts';
import type { Generation } from './generation.ts';
import { solePiece } from './parse/syntax.ts';
import type { Assignment, Creation, Expression, Statement } from './parse/syntax.ts';
import type { Request } from './production.ts';
import { soleNode } from './reader.ts';
import type { Rendered } from './reader.ts';
import type { TypeEntry } from './types/type-entry.ts';

/** One value of an attribute, or of the brackets after a type. */
export interface Given extends Span {
  /** The attribute, as messages name it. */
  readonly label: string;
  readonly expression: Expression;
  readonly frame: Frame;
}

export type Meaning =
  | { readonly node: Node }
  | { readonly element: ElementReference }
  | { readonly word: string }
  | { readonly formula: Rendered };

/** The type of parameter that can hold what an expression gives. */
export function typeOfResult({ reader, transaction }: Generation, rendered: Rendered, frame: Frame): ValueType {
  const { document, text } = reader.spell(rendered, frame);
  const { resultType } = Script.compile(transaction.host, document, EXPRESSION_FORM, text).requireProgram();
  const type = isValueType(resultType) ? resultType : GEOMETRY_TYPES.find(({ name }) => name === resultType.name);
  if (type) return type;
  throw new KnurlError('type', `No parameter can hold ${withArticle(resultType.name)}.`);
}

/** One `isa` of a script. Its type takes from it what it needs to make the object, and the rest follows after that. */
export class Order {
  readonly frame: Frame;
  /** The statements of its block, and of a `TypeObject` in it, that have not been taken. */
  readonly left: { readonly statement: Statement; readonly frame: Frame }[];
  /** Which of the head's parts its type has taken. */
  readonly taken = new Set<'given' | 'counts' | 'originals' | 'file'>();
  /** Where attributes are looked for, if not only under its object. */
  others: readonly Node[] = [];
  /** Set by `makeAs`: first to a family such as GSMPoint, and then to the kind that its `TypeObject` names. */
  type!: TypeEntry;

  constructor(
    readonly generation: Generation,
    readonly creation: Creation,
    readonly name: string,
    readonly outer: Frame,
  ) {
    this.frame = new Frame(outer, outer.keyOf(name));
    this.left = creation.statements.map((statement) => ({ statement, frame: this.frame }));
  }

  makeAs(type: TypeEntry & { make(order: Order): Node }): Node {
    this.type = type;
    return type.make(this);
  }

  request(parent: Node, form: string, fits?: Request['fits']): Request {
    return { key: this.frame.key, name: this.name, parent, form, fits };
  }

  /** The body that it goes into. */
  get body(): Body {
    const { holder } = this.outer;
    const body = nearest(holder, Body) ?? holder.document.child('PartBody');
    if (body instanceof Body) return body;
    throw new KnurlError('type', `${holder.document.name} is a product, and only a part holds sketches and features.`);
  }

  has(...names: readonly string[]): boolean {
    return this.assignments(names).length > 0;
  }

  /** The values of an attribute, which may go by several names. They stay to be set. */
  peek(...names: readonly string[]): Given[] {
    return this.assignments(names).flatMap(({ statement, frame, path }) =>
      statement.values.map((expression) => ({ ...expression, label: path, expression, frame })),
    );
  }

  take(...names: readonly string[]): Given[] {
    const given = this.peek(...names);
    const statements = new Set<Statement>(this.assignments(names).map(({ statement }) => statement));
    const left = this.left.filter(({ statement }) => !statements.has(statement));
    this.left.splice(0, Infinity, ...left);
    return given;
  }

  takeOne(...names: readonly string[]): Given | undefined {
    const [first, second] = this.take(...names);
    if (second) this.generation.places.fail(second, 'type', `${second.label} takes one value.`);
    return first;
  }

  /** What stands in round or square brackets after the type, or after `of`. */
  takeFromHead(part: 'given' | 'counts' | 'originals'): Given[] {
    this.taken.add(part);
    return this.creation[part].map((expression) => ({ ...expression, label: '', expression, frame: this.outer }));
  }

  takeFile(): string | undefined {
    const { file } = this.creation;
    this.taken.add('file');
    return file && this.generation.reader.text(file, this.outer);
  }

  /** Does something with what a value stands for. A refusal names the attribute, at its line. */
  use<T>(given: Given, work: (meaning: Meaning) => T): T {
    return this.generation.places.at(given, () => {
      const meaning = this.meaningOf(given);
      try {
        return work(meaning);
      } catch (error) {
        throw error instanceof KnurlError && given.label ? error.within(given.label) : error;
      }
    });
  }

  /** A string is the name of something, as in `Pad("Sketch")`. What has no node gets one, in `parent`. */
  nodeOf(given: Given, meaning: Meaning, parent: Node, count = 0): Node {
    const { generation } = this;
    const { production, valuation, reader, transaction } = generation;
    if ('node' in meaning) return meaning.node;
    if ('word' in meaning) {
      const names = [{ ...given, parts: [meaning.word] }];
      const reference = { ...given, kind: 'reference', bare: false, ups: 0, names } as const;
      const node = soleNode(reader.render({ ...given, pieces: [reference] }, given.frame));
      if (node) return node;
      throw new KnurlError('type', `${meaning.word} is a value, not an object.`);
    }
    const suffix = `${given.label || 'Input'}${count > 0 ? `.${count + 1}` : ''}`;
    const name = `${this.name} ${suffix}`;
    const request = { key: `${this.frame.key}\`${suffix}`, name, parent };
    if ('formula' in meaning) {
      const type = typeOfResult(generation, meaning.formula, given.frame);
      const fits = (node: Node) => node.valueType === type;
      const aid = production.obtain({ ...request, form: type.name, fits }, () =>
        newParameter(parent.document, name, type),
      );
      valuation.give(aid, meaning.formula, given.frame, given);
      return aid;
    }
    const target = { node: this.solidWith(meaning.element), element: meaning.element };
    const form = `Extract ${target.element.kind}`;
    const aid = production.obtain({ ...request, form, fits: (node) => node instanceof Extract }, () =>
      Object.assign(new Extract(parent.document, name), { target }),
    );
    if (aid.target.element.name !== target.element.name) {
      transaction.journal.set(aid, 'target', target);
      transaction.rewire(aid);
    }
    return aid;
  }

  /** The face, edge or vertex that an extract stands for. */
  elementOf(meaning: Meaning): ElementReference | undefined {
    return 'node' in meaning && meaning.node instanceof Extract ? meaning.node.target.element : undefined;
  }

  /** The body as it is after the last feature that had a hand in an element, so that later ones may stand on it. */
  solidWith({ name }: ElementReference): SolidShape {
    const makers = makersOf(this.outer.document, [name]);
    const body = nearest(makers[0], Body);
    const last = body?.children.findLastIndex((child) => makers.some((maker) => maker.isWithin(child)));
    const solid = last === undefined ? undefined : featureAbove(body, last + 1);
    if (solid) return solid;
    throw new KnurlError('unknown-name', `No feature of ${this.outer.document.name} has made ${name}.`);
  }

  private meaningOf({ expression, frame }: Given): Meaning {
    const { reader } = this.generation;
    const sole = solePiece(expression);
    if (typeof sole === 'object' && sole.kind === 'string') {
      const word = reader.text(sole.word, frame);
      return isElementName(word) ? { element: elementIn(word, this.body) } : { word };
    }
    const formula = reader.render(expression, frame);
    const node = soleNode(formula);
    return node ? { node } : { formula };
  }

  private assignments(names?: readonly string[]): { statement: Assignment; frame: Frame; path: string }[] {
    return this.left.flatMap(({ statement, frame }) => {
      if (statement.kind !== 'assignment') return [];
      const path = this.generation.reader.names(statement.target, frame).join('\\');
      const isMeant = names?.some((name) => name.toLowerCase() === path.toLowerCase()) ?? true;
      return isMeant ? { statement, frame, path } : [];
    });
  }
}
