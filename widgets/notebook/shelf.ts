/** The browser's store of notebooks, in IndexedDB. Labels are kept apart, so that listing them reads no notebook. */
import { createStore, delMany, getMany, promisifyRequest, type UseStore } from 'idb-keyval';
import { isReadable, type Label, type Stored, type Writer } from './keeper.ts';

const store: UseStore = createStore('symbook-notebooks', 'notebooks');

function keysOf(id: string): [label: string, notebook: string] {
  return [`label/${id}`, `notebook/${id}`];
}

export const writeStored: Writer = ({ label, notebook }, mayReplace) =>
  store('readwrite', async (objects) => {
    const [labelKey, notebookKey] = keysOf(label.id);
    const present = await promisifyRequest<Label | undefined>(objects.get(labelKey));
    if (present && !mayReplace(present)) return false;
    objects.put(notebook, notebookKey);
    objects.put(label, labelKey);
    await promisifyRequest(objects.transaction);
    return true;
  });

/** Undefined if it is gone, or storage is blocked. */
export async function readStored(id: string): Promise<Stored | undefined> {
  try {
    const [label, notebook] = await getMany(keysOf(id), store);
    return isReadable(label) && Array.isArray(notebook?.regions) ? { label, notebook } : undefined;
  } catch {
    return undefined;
  }
}

/** The latest first. */
export async function storedLabels(): Promise<Label[]> {
  try {
    const range = IDBKeyRange.bound('label/', 'label0');
    const labels = await store('readonly', (objects) => promisifyRequest<Label[]>(objects.getAll(range)));
    return labels.filter(isReadable).sort((a, b) => b.savedAt - a.savedAt);
  } catch {
    return [];
  }
}

export function removeStored(id: string): Promise<void> {
  return delMany(keysOf(id), store);
}
