import { useId, useState } from 'react';
import { Field, FormDialog } from '../dialogs/form-dialog.tsx';
import { engine } from '../engine/engine.ts';
import { useView } from '../engine/use-view.ts';
import { announce } from '../messages/message-log.ts';
import { Notice } from '../widgets/notice.tsx';
import { Select } from '../widgets/select.tsx';
import { STANDARD_CATALOG } from './standard.ts';

const NEW = '';

/** Files a template, a relation or an action. A field that is left empty keeps what an earlier entry of that name had. */
export default function FilingDialog({ node }: { node: { name: string; path: string } }) {
  const shelves = useView('catalogs', {})?.filter(({ isCatalog, refusal }) => isCatalog && !refusal);
  const [chosen, choose] = useState<string>();
  const [texts, setTexts] = useState({ catalog: '', name: node.name, family: '', keywords: '', description: '' });
  const families = useId();
  const entryIn = (shelf?: NonNullable<typeof shelves>[number]) =>
    shelf?.entries.find(({ name }) => name === texts.name.trim());
  const usual = shelves?.find((shelf) => entryIn(shelf)) ?? shelves?.find(({ file }) => file !== STANDARD_CATALOG);
  const shelf = chosen === undefined ? usual : shelves?.find(({ key }) => key === chosen);
  const earlier = entryIn(shelf);

  async function submit() {
    const given = (key: keyof typeof texts) => texts[key].trim() || undefined;
    const file = shelf?.file ?? texts.catalog.trim();
    const keywords = given('keywords')
      ?.split(',')
      .flatMap((word) => word.trim() || []);
    const add = {
      op: 'catalog.add',
      file,
      target: node.path,
      name: given('name'),
      family: given('family'),
      description: given('description'),
      keywords,
    } as const;
    await engine.run(shelf ? [add] : [{ op: 'catalog.create', file }, add]);
    announce([{ kind: 'info', text: `${texts.name} is filed in ${shelf?.name ?? file}.` }]);
  }

  const field = (key: keyof typeof texts, label: string, placeholder?: string) => (
    <Field label={label}>
      <input
        className="input"
        list={key === 'family' ? families : undefined}
        placeholder={placeholder}
        value={texts[key]}
        onChange={({ target }) => setTexts({ ...texts, [key]: target.value })}
      />
    </Field>
  );
  return (
    <FormDialog
      title={`File ${node.name} in a catalog`}
      description="The catalog keeps a complete copy, so it can be shared on its own."
      verb={earlier ? 'Replace' : 'File'}
      ready={shelves !== undefined && texts.name.trim() !== '' && (shelf !== undefined || texts.catalog.trim() !== '')}
      onSubmit={submit}
    >
      <Field label="Catalog">
        <Select
          label="Catalog"
          value={shelf?.key ?? NEW}
          options={[
            ...(shelves ?? []).map(({ key, name }) => ({ value: key, label: name })),
            { value: NEW, label: 'A new catalog' },
          ]}
          onChange={choose}
        />
      </Field>
      {!shelf && field('catalog', 'Name of the catalog')}
      {field('name', 'Name of the entry')}
      {field('family', 'Family', earlier?.family ?? 'General')}
      <datalist id={families}>
        {shelf?.families.map((family) => (
          <option key={family} value={family} />
        ))}
      </datalist>
      {field('keywords', 'Keywords', earlier?.keywords.join(', ') ?? 'Separated by commas')}
      {field('description', 'Description', earlier?.description)}
      {earlier && (
        <Notice severity="info">It replaces the entry of that name. Its instances can then be updated.</Notice>
      )}
    </FormDialog>
  );
}
