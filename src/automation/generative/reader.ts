import { Shape } from '../../design/shape.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { closest, didYouMean, quoted } from '../../errors/suggestion.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { expressionOf } from '../../knowledge/console/console.ts';
import { evaluateIn } from '../../knowledge/script/evaluation.ts';
import { EXPRESSION_FORM } from '../../knowledge/script/forms.ts';
import { ScriptRun } from '../../knowledge/script/script-run.ts';
import { Script } from '../../knowledge/script/script.ts';
import { escapeInString } from '../../language/check/embedded.ts';
import { CONSTANTS } from '../../language/constants.ts';
import { writePath } from '../../language/write-path.ts';
import { Document } from '../../model/document.ts';
import { Node } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';
import { ValueStore } from '../../model/value-store.ts';
import { Quantity } from '../../units/quantity.ts';
import { DEFAULT_DISPLAY, displayUnit, exactText } from '../../units/show.ts';
import { isEntity, LIST, showValue } from '../../units/value.ts';
import type { Value } from '../../units/value.ts';
import { inUsualPlaces, pathFrom, stepFrom } from './frame.ts';
import type { Frame } from './frame.ts';
import type { Imports } from './imports.ts';
import { solePiece } from './parse/syntax.ts';
import type { Expression, Reference, Word } from './parse/syntax.ts';
import type { Places } from './places.ts';

/** EKL with the nodes that it names still as themselves. */
export type Rendered = readonly (string | Node)[];

export const EKL_WORD = /^(?:true|false|null)$/i;

const valueOf = (value: Value) => (value instanceof Quantity ? value.value : value);

function literalOf(value: Value): string | undefined {
  const isMagnitude = value instanceof Quantity && value.type.magnitude;
  return isMagnitude ? exactText(value.value, displayUnit(value.type, DEFAULT_DISPLAY)) : expressionOf(value);
}

/** Works out what the names and expressions of a script stand for. */
export class Reader {
  /** `i`, what `let` has named, the script's arguments and a loop's inputs. */
  readonly constants = new Map<string, Value>();
  readonly usedConstants = new Set<string>();
  private blank: Document | undefined;

  constructor(
    private readonly transaction: Transaction,
    private readonly places: Places,
    private readonly imports: Imports,
    /** What the script has made under a key, whatever it is called now. */
    private readonly madeAt: (key: string) => Node | undefined,
  ) {}

  text({ parts }: Word, frame: Frame): string {
    return parts.map((part) => (typeof part === 'string' ? part : this.shown(this.value(part, frame)))).join('');
  }

  names(words: readonly Word[], frame: Frame): string[] {
    return words.flatMap((word) => this.text(word, frame).split('\\'));
  }

  /** As it is now, boxed. A loop runs again when that changes. */
  value(expression: Expression, frame: Frame): Value {
    const sole = solePiece(expression);
    const isConstant = typeof sole === 'object' && sole.kind === 'reference' && sole.bare && !sole.index;
    const known = isConstant ? this.constant(this.names(sole.names, frame).join('\\')) : undefined;
    if (known !== undefined && !(known instanceof Node)) return known;
    return this.places.at(expression, () => this.evaluate(this.render(expression, frame), frame));
  }

  evaluate(rendered: Rendered, frame: Frame): Value {
    const { document, text } = this.spell(rendered, frame);
    const run = new ScriptRun(this.transaction, document);
    const value = evaluateIn(run, Script.compile(run.host, document, EXPRESSION_FORM, text));
    return value instanceof Parameter && value.valueType.kind !== 'geometry' ? run.read(value) : value;
  }

  /** The text, and the document in which it means that: a product, if it names something of one. */
  spell(rendered: Rendered, frame: Frame): { document: Document; text: string } {
    const document =
      frame.documentOver(rendered.filter((piece) => piece instanceof Node)) ??
      (this.blank ??= new Document(new ValueStore(), 'part', 'Script'));
    const spelt = (piece: string | Node) =>
      typeof piece === 'string' ? piece : writePath(frame.seenFrom(document, piece).path);
    return { document, text: rendered.map(spelt).join('').trim() };
  }

  /** `target` is the parameter that it is for, which a name in it never means. */
  render({ pieces }: Expression, frame: Frame, target?: Node): Rendered {
    const rendered = pieces.flatMap((piece, i): Rendered => {
      if (typeof piece === 'string') return [piece];
      if (piece.kind === 'string') return [`"${escapeInString(this.text(piece.word, frame))}"`];
      if (piece.kind === 'reference') return this.places.at(piece, () => this.reference(piece, frame, target));
      const value = this.value(piece.value, frame);
      return pieces[i + 1] === '' ? this.operand(value) : [this.shown(value)];
    });
    return rendered.filter((piece) => piece !== '');
  }

  private reference(reference: Reference, frame: Frame, target: Node | undefined): Rendered {
    const names = this.names(reference.names, frame);
    const [first = '', ...rest] = names;
    const { bare, ups, index } = reference;
    const constant = ups === 0 ? this.constant(first) : undefined;
    if (constant !== undefined && !(constant instanceof Node) && rest.length === 0)
      return index ? this.operand(this.item(constant, first, index, frame)) : this.operand(constant);
    if (bare && rest.length === 0 && constant === undefined && EKL_WORD.test(first)) return [first];
    const node = constant instanceof Node ? pathFrom(constant, rest) : this.search(names, frame, ups, target);
    if (
      node?.builtIn &&
      node.parent instanceof Shape &&
      target?.isWithin(node.parent) &&
      ups === 0 &&
      this.search(names, frame, 1, node)
    )
      this.places.warn(reference, `This is ${node.path}. For the ${first} further up, write ..\\${first}.`);
    if (node) return index ? this.itemOf(node, index, frame) : [node];
    if (bare && rest.length === 0 && CONSTANTS.has(first)) return [first];
    const imported = this.imports.node(names.join('\\'));
    if (imported instanceof Parameter && !index) return this.operand(imported.boxedValue);
    const known = frame.chain.flatMap(({ node: own }) => own?.children.map(({ name }) => name) ?? []);
    const parameters = frame.documentOver([])?.parameters.children.map(({ name }) => name) ?? [];
    const hint = didYouMean(
      rest.length === 0 ? closest(first, [...known, ...parameters, ...this.constants.keys()]) : undefined,
    );
    throw new KnurlError('unknown-name', `Nothing is called ${names.join('\\')} here or further up.${hint}`);
  }

  /** `..` says where to start. From there it looks upwards, as `?` does. */
  private search([first = '', ...rest]: readonly string[], frame: Frame, ups: number, target?: Node) {
    const { chain } = frame;
    /** An attribute that the tree does not show, such as a hole's Pitch, hides nothing. */
    let unlisted: Node | undefined;
    for (const own of chain.slice(Math.min(ups, chain.length - 1))) {
      own.later.get(first)?.();
      const start = this.madeAt(own.keyOf(first)) ?? (own.node && stepFrom(own.node, first));
      const node = pathFrom(start, rest);
      if (!node || node === target) continue;
      if (!own.node?.intrinsicNames.includes(first)) return node;
      unlisted ??= node;
    }
    const node = unlisted ?? inUsualPlaces(frame.documentOver([]), [first, ...rest]);
    return node === target ? undefined : node;
  }

  private constant(name: string): Value | undefined {
    this.usedConstants.add(name);
    return this.constants.get(name);
  }

  private item(items: Value, name: string, index: Expression, frame: Frame): Value {
    if (!Array.isArray(items)) throw new KnurlError('type', `${name} is not a List.`);
    const position = valueOf(this.value(index, frame));
    const item = typeof position === 'number' ? items[position - 1] : undefined;
    if (item !== undefined) return item;
    const shown = this.shown(this.value(index, frame));
    throw new KnurlError('out-of-range', `${name} has no item ${shown}: it holds ${items.length}.`);
  }

  private itemOf(list: Node, index: Expression, frame: Frame): Rendered {
    if (!(list instanceof Parameter && list.valueType === LIST))
      throw new KnurlError('type', `${list.path} is not a List.`);
    this.transaction.scheduler.depend(list);
    const item = this.item(list.value, list.path, index, frame);
    if (!isEntity(item) || item instanceof Node) return this.operand(item);
    // Computed geometry has no spelling of its own.
    return ['(', list, `[${this.shown(this.value(index, frame))}]:${item.typeName})`];
  }

  operand(value: Value): Rendered {
    if (value instanceof Node) return [value];
    const text = literalOf(value);
    if (text === undefined)
      throw new KnurlError('type', `${quoted(this.shown(value))} cannot be written into a formula.`);
    return [text.startsWith('-') ? `(${text})` : text];
  }

  private shown(value: Value): string {
    if (typeof value === 'string') return value;
    if (value instanceof Node) return value.name;
    return literalOf(value) ?? showValue(value, DEFAULT_DISPLAY);
  }
}

/** The node that is all of an expression. */
export function soleNode(rendered: Rendered): Node | undefined {
  const [first, ...more] = rendered.filter((piece) => piece !== ' ');
  return first instanceof Node && more.length === 0 ? first : undefined;
}
