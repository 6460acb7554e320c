import { Default } from 'bound-form';
import {
  FieldError,
  FieldWarning,
  Input,
  Label,
  Textarea,
  useBoundForm,
} from 'bound-form/react';
import { useState, type ReactElement } from 'react';
import { Article, Publish } from './article.js';
import { SaveStatus } from './save-status.js';
import { loadArticle, saveArticle } from './server.js';

export function ArticleEditor(): ReactElement {
  const [initial] = useState(loadArticle);
  const [isOffline, setOffline] = useState(false);
  const [published, setPublished] = useState('');
  const form = useBoundForm(Article, {
    initial,
    groups: (_, { submitter }) => [
      submitter?.value === 'publish' ? Publish : Default,
    ],
    async onSubmit(article, { submitter }) {
      await saveArticle(article, isOffline);
      if (submitter?.value === 'publish')
        setPublished(`Published “${article.title}”.`);
    },
  });
  const { title, text, minutes } = form.fields;

  return (
    <form {...form.formProps}>
      <div className="field">
        <Label of={title}>Title</Label>
        <Input of={title} />
        <FieldError of={title} className="error" />
        <FieldWarning of={title} className="warning" />
      </div>
      <div className="field">
        <Label of={text}>Text</Label>
        <Textarea of={text} rows={6} />
        <FieldError of={text} className="error" />
      </div>
      <div className="field">
        <Label of={minutes}>Minutes to read</Label>
        <Input of={minutes} />
        <FieldError of={minutes} className="error" />
      </div>
      <label className="setting">
        <input
          type="checkbox"
          checked={isOffline}
          onChange={(event) => setOffline(event.target.checked)}
        />
        Pretend to be offline
      </label>
      <div className="actions">
        <button>Save</button>
        <button value="publish">Publish</button>
      </div>
      <SaveStatus form={form} />
      <output>{published}</output>
    </form>
  );
}
