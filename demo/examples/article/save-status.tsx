import {
  useAutoSave,
  useStoredSnapshot,
  type BoundForm,
} from 'bound-form/react';
import type { ReactElement } from 'react';
import type { Article } from './article.js';

const TEXTS = {
  idle: 'No changes',
  pending: 'Unsaved changes',
  invalid: 'Not saved: a field needs your attention',
  saving: 'Saving…',
  saved: 'All changes saved',
  failed: 'Could not save',
};

/** Its own component, so that the editor does not render with each status. */
export function SaveStatus({
  form,
}: {
  form: BoundForm<Article>;
}): ReactElement {
  const { status, save } = useAutoSave(form, { delay: 800 });
  const { restored } = useStoredSnapshot(form, { key: 'article-edits' });
  return (
    <div className="actions">
      <small role="status" id="save-status">
        {restored && 'Your edits were restored. '}
        {TEXTS[status]}
      </small>
      {status === 'failed' && (
        <button type="button" onClick={save}>
          Try again
        </button>
      )}
    </div>
  );
}
