import { templatesOf } from '../../design/template/template.ts';
import type { TemplateNode } from '../../design/template/template.ts';
import { isUserFeature } from '../../design/template/user-feature.ts';
import type { UserFeature } from '../../design/template/user-feature.ts';
import type { Binding, Bindings, Destination, Template, Templates } from '../../engine/templates.ts';
import type { Transaction } from '../../engine/transaction.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { Pending } from '../../errors/pending.ts';
import { closest, didYouMean, listed, quoted } from '../../errors/suggestion.ts';
import type { Document } from '../../model/document.ts';
import { withContents } from '../../model/linked-documents.ts';
import type { Node } from '../../model/node.ts';
import type { Session } from '../session.ts';
import { unopenedDocument } from '../unopened-document.ts';
import { bindInputs, matchByName } from './bind.ts';
import { capture, detached } from './capture.ts';
import { CATALOG_ENDING, entriesOf, isCatalogName, readCatalog } from './catalog.ts';
import { withDigest } from './definition.ts';
import type { Definition, FoundTemplate, Input } from './definition.ts';
import { copyDocument } from './document-templates.ts';
import { pastePowerCopy } from './power-copies.ts';
import { beginInstance, rebind } from './user-features.ts';

/** The templates of one document or catalog, each worked out when it is asked for. */
interface Shelf {
  readonly file: string | undefined;
  readonly templates: ReadonlyMap<string, () => FoundTemplate>;
  /** Present names by the first ones, under which instances may know them. */
  readonly renamed?: ReadonlyMap<string, string>;
}

export type Freshness =
  { readonly status: 'current' | 'outdated' } | { readonly status: 'unknown'; readonly problem: string };

/** Finds templates in documents and catalogs, and instantiates them. Views ask it without a transaction. */
export class TemplateLibrary implements Templates {
  private readonly unopened = new WeakMap<Uint8Array, Document>();
  private readonly captured = new WeakMap<TemplateNode, { version: string; template: FoundTemplate }>();
  private readonly filed = new WeakMap<Definition, FoundTemplate>();

  constructor(private readonly session: Session) {}

  find(transaction: Transaction | undefined, from: Document | undefined, file: string | undefined, name: string) {
    const shelf = this.shelf(transaction, from, file);
    const template = shelf.templates.get(shelf.templates.has(name) ? name : (shelf.renamed?.get(name) ?? name))?.();
    return template && { ...template, file: shelf.file };
  }

  names(transaction: Transaction | undefined, from: Document | undefined, file: string | undefined): string[] {
    return [...this.shelf(transaction, from, file).templates.keys()];
  }

  require(transaction: Transaction | undefined, from: Document | undefined, file: string | undefined, name: string) {
    const template = this.find(transaction, from, file, name.slice(name.lastIndexOf('\\') + 1));
    if (template) return template;
    const names = this.names(transaction, from, file);
    const hint = didYouMean(closest(name, names)) || (names.length > 0 ? ` It has ${listed(names, 10)}.` : '');
    throw new KnurlError('unknown-name', `${file ?? from!.name} has no template ${quoted(name)}.${hint}`);
  }

  freshness(transaction: Transaction | undefined, { document, origin }: UserFeature): Freshness {
    try {
      const { digest } = this.require(transaction, document, origin.file, origin.template);
      return { status: digest === origin.digest ? 'current' : 'outdated' };
    } catch (error) {
      if (error instanceof KnurlError) return { status: 'unknown', problem: error.message };
      if (error instanceof Pending && !transaction)
        return { status: 'unknown', problem: 'Its file has not been read yet.' };
      throw error;
    }
  }

  instantiate(transaction: Transaction, template: Template, how: Destination & { inputs: Bindings }): Node[] {
    return this.make(transaction, template as FoundTemplate, how).nodes;
  }

  /** Also tells where the published parameters are. A document template needs no destination. */
  make(
    transaction: Transaction,
    template: FoundTemplate,
    how: Partial<Destination> & { inputs: Bindings; byName?: boolean },
  ) {
    const { session } = this;
    const { inputs, byName = true } = how;
    const match = (input: Input): Binding | undefined =>
      byName && how.under ? matchByName(session, how.under.document, input) : undefined;
    let made: { nodes: Node[]; published: (name: string, path: string) => Node | undefined };
    if (template.kind === 'document') {
      // Those that are not given keep the values that they have.
      const asked = template.inputs.filter(
        (input) => inputs.has(input.name) || (how.under?.typeName === 'Product' && match(input)),
      );
      const bound = bindInputs(session, how.under?.document, { ...template, inputs: asked }, inputs, match);
      return { nodes: [copyDocument(transaction, session, template, how, bound)], published: () => undefined };
    }
    const where = { ...how, under: how.under ?? transaction.document };
    const { document } = where.under;
    if (template.kind === 'powerCopy') {
      const { nodes, copyOf } = pastePowerCopy(
        transaction,
        template,
        where,
        bindInputs(session, document, template, inputs, match),
      );
      made = { nodes, published: (_, path) => copyOf(path) };
    } else {
      const instance = beginInstance(transaction, template, where);
      rebind(transaction, instance, inputs, { byName });
      made = { nodes: [instance], published: (name) => instance.child(name) };
    }
    const source = template.file === undefined && templatesOf(document).find(({ name }) => name === template.name);
    if (source) transaction.events.raise({ event: 'Instantiation', source, subject: made.nodes[0] });
    return made;
  }

  begin(transaction: Transaction, template: Template, where: Destination): Node {
    if (template.kind !== 'userFeature') throw new KnurlError('type', `${template.name} is not a user feature.`);
    return beginInstance(transaction, template as FoundTemplate, where);
  }

  rebind(transaction: Transaction, instance: Node, inputs: Bindings, template?: Template): void {
    if (!isUserFeature(instance))
      throw new KnurlError('type', `${instance.path} is not an instance of a user feature.`);
    rebind(transaction, instance, inputs, { template: template as FoundTemplate | undefined });
  }

  /** A name may lack its ending, or have CATIA's. */
  private fileMeant(written: string): string {
    const { files } = this.session;
    const stem = written.replace(/\.CAT(Part|Product)$/i, '');
    const found = [written, stem + CATALOG_ENDING, `${stem}.knurl`].find((name) => files.find(name)) ?? written;
    return files.resolve(found) ?? found;
  }

  private shelf(transaction: Transaction | undefined, from: Document | undefined, written: string | undefined): Shelf {
    const { session } = this;
    const file = written === undefined ? undefined : this.fileMeant(written);
    if (file !== undefined && isCatalogName(file)) {
      const entries = entriesOf(readCatalog(file, session.files.require(file)));
      return {
        file,
        templates: new Map(entries.map(({ template }) => [template.name, () => this.ofCatalog(template)])),
      };
    }
    const document =
      file === undefined ? from : (session.documents.all.findLast((own) => own.file === file) ?? this.read(file));
    if (!document) throw new KnurlError('bad-command', 'No document is open. Name the file that holds the template.');
    const templates = templatesOf(document).map((node) => [node.name, () => this.ofNode(transaction, node)] as const);
    return {
      file: document === from ? undefined : file,
      templates: new Map(templates),
      renamed: new Map(templatesOf(document).map(({ id, name }) => [id, name])),
    };
  }

  private read(file: string): Document {
    const { session, unopened } = this;
    const data = session.files.require(file);
    if (!unopened.has(data)) unopened.set(data, unopenedDocument(session, file, data));
    return unopened.get(data)!;
  }

  private ofCatalog(definition: Definition): FoundTemplate {
    if (!this.filed.has(definition)) this.filed.set(definition, withDigest(definition));
    return this.filed.get(definition)!;
  }

  private ofNode(transaction: Transaction | undefined, node: TemplateNode): FoundTemplate {
    const documents = withContents(node.document);
    const isChanging = documents.some((own) => transaction?.journal.documents.has(own));
    const version = documents.map((own) => own.version).join();
    const known = this.captured.get(node);
    if (known?.version === version && !isChanging) return known.template;
    const template = withDigest(detached(capture(this.session, node)));
    if (!isChanging) this.captured.set(node, { version, template });
    return template;
  }
}
