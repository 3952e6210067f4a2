import { create } from 'zustand';
import { both } from '../../message/text';
import { isEmpty, mergeReviews, newsIn } from '../../workbook/review/merge';
import { type Review, reviewSchema } from '../../workbook/review/schema';
import { announce, announceFailure } from '../ui/toasts';
import type { DocumentStore } from '../workbook/store';
import './review.css';

const NAME_KEY = 'shosa.reviewer';
const DRAFT_PREFIX = 'shosa.review.';

function stored(key: string): string | null {
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

function store(key: string, text: string): boolean {
  try {
    localStorage.setItem(key, text);
    return true;
  } catch {
    return false;
  }
}

export const useReviewer = create(() => ({ name: stored(NAME_KEY) ?? '' }));

export function setReviewer(name: string): void {
  useReviewer.setState({ name });
  store(NAME_KEY, name);
}

/** What this browser's user has ticked and written on links to a workbook. */
function draftOf(workbookId: string): Review | undefined {
  try {
    return reviewSchema.safeParse(JSON.parse(stored(DRAFT_PREFIX + workbookId) ?? '{}')).data;
  } catch {
    return undefined;
  }
}

function merge(document: DocumentStore, entries: Review | undefined): void {
  document
    .getState()
    .edit((workbook) =>
      isEmpty(newsIn(entries, workbook.review))
        ? workbook
        : { ...workbook, review: mergeReviews(workbook.review, entries) },
    );
}

export function restoreDraft(document: DocumentStore): void {
  try {
    merge(document, draftOf(document.getState().workbook.id));
  } catch (error) {
    announceFailure(error);
  }
}

let hasWarned = false;

/** A link is never stored, so what is added to one is also kept apart, where a reload finds it. */
export function addToReview(document: DocumentStore, entries: Review): boolean {
  const { mode, workbook } = document.getState();
  try {
    merge(document, entries);
    if (
      mode !== 'link' ||
      store(DRAFT_PREFIX + workbook.id, JSON.stringify(mergeReviews(draftOf(workbook.id), entries)))
    )
      return true;
  } catch (error) {
    announceFailure(error);
    return false;
  }
  if (!hasWarned)
    announce({
      text: both(
        'The browser does not keep your review. Send it back before you close this tab.',
        'ブラウザにレビューを保存できません。このタブを閉じる前に返送してください。',
      ),
      stays: true,
    });
  return (hasWarned = true);
}
